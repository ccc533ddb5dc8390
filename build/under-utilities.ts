import { list, parse, root, type ChildNode, type Container, type Plugin } from 'postcss';

/*
 * Where Tailwind 4 comes first, our layer lands above its utilities, and a class such as `mt-4` on a component would
 * do nothing. No layer can be put between those that exist, and the sheet has to stay in `changelist` for the apps
 * that order it by name. So there, an element with a class drops our layer and takes the same rules from `base`.
 */
const CLASSED = `[class]:not([data-cl-own], #cl):is(
  [data-cl],
  [data-cl] [data-part='hit'],
  [data-cl='auto-form'] > [data-part],
  [data-cl='auto-form'] > [data-part] > :is([data-part], [data-cl-control='submit']),
  [data-cl='auto-form'] > [data-part] > :is([data-part='caption'], [data-part='editor']) > :is(label, [data-cl-control])
)`;

const sheetOf = (copies: string, properties: string[]): string => `

@layer changelist {
  /* It has a value only where Tailwind 4 is present, and this layer is above its base. */
  :where(:root, :host) { --cl-above-tailwind: var(--default-font-family); }

  @container style(--cl-above-tailwind) {
    ${CLASSED} {
      ${properties.map((property) => `${property}: revert-layer;`).join(' ')}

      /* WebKit would lose these two classes on the way, and be left with no padding at all. */
      &:not([class*='px-']) { padding-inline: revert-layer; }
      &:not([class*='py-']) { padding-block: revert-layer; }
      @supports not (background: -webkit-named-image(webkit)) { padding: revert-layer; }
    }
  }
}

@layer base.changelist {
  :where(:root, :host) { --cl-above-tailwind: initial; }

  @container style(--cl-above-tailwind) {${copies}}
}
`;

/** The subjects that may be CLASSED: roots, hits, and AutoForm's parts and controls. */
const TAKES_CLASS = /^(:is\(\s*)?\[(data-cl[=\]]|data-cl-control|data-part='hit')/;

const subjectOf = (selector: string): string => list.space(selector).at(-1)!;
const isInForm = (selector: string): boolean => selector.startsWith("[data-cl='auto-form']");

/** Copies of the rules for those elements, without the rules that are nested in them for their parts. */
function classedRules(parent: Container): ChildNode[] {
  return parent.nodes!.flatMap((node): ChildNode[] => {
    if (node.type === 'decl') return [node.clone()];
    if (node.type === 'comment' || (node.type === 'atrule' && node.name === 'keyframes')) return [];
    const copy = node.clone();
    if (copy.type === 'rule') {
      copy.selectors = copy.selectors.filter(
        (each) => isInForm(each) || TAKES_CLASS.test(subjectOf(each)) || subjectOf(each).startsWith('&'),
      );
      if (!copy.selector) return [];
      if (copy.selectors.every(isInForm)) return [copy];
    }
    const nodes = classedRules(node);
    return nodes.length > 0 ? [copy.removeAll().append(nodes)] : [];
  });
}

/** Lets Tailwind 4's utilities win over the style sheet, whichever is loaded first. */
export const underUtilities: Plugin = {
  postcssPlugin: 'under-utilities',
  OnceExit(sheet, { result }) {
    if (!/[\\/]src[\\/]react[\\/]styles\.css/.test(result.opts.from ?? '')) return;
    const copies = sheet.nodes.flatMap((node) =>
      node.type === 'atrule' && node.name === 'layer' && node.params === 'changelist'
        ? classedRules(node)
        : [],
    );
    const copied = root().append(copies);
    const properties = new Set<string>();
    copied.walkDecls(/^(?!--|padding)/, ({ prop }) => {
      properties.add(prop);
    });
    sheet.append(parse(sheetOf(copied.toString(), [...properties]), { from: result.opts.from }));
  },
};
