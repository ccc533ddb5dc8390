import { atRule, list, parse, type ChildNode, type Container, type Plugin } from 'postcss';

/*
 * Where Tailwind 4 comes first, our layer lands above its utilities, and a class such as `mt-4` on a component would
 * do nothing. No layer can be put between those that exist, and the sheet has to stay in `changelist` for the apps
 * that order it by name. So there, an element with a class drops our layer and takes the same rules from `base`.
 */
const SWITCH = `
@layer changelist {
  /* It has a value only where Tailwind 4 is present, and this layer is above its base. */
  :where(:root, :host) { --cl-above-tailwind: var(--default-font-family); }

  @container style(--cl-above-tailwind) {
    [class]:not([data-cl-own], #cl):is(
      [data-cl],
      [data-cl] [data-part='hit'],
      [data-cl='auto-form'] > [data-part],
      [data-cl='auto-form'] > [data-part] > :is([data-part], [data-cl-control='submit']),
      [data-cl='auto-form'] > [data-part] > :is([data-part='caption'], [data-part='editor']) > :is(label, [data-cl-control])
    ) { all: revert-layer; }
  }
}

@layer base.changelist {
  :where(:root, :host) { --cl-above-tailwind: initial; }
}`;

/** The elements above: roots, hits, and AutoForm's parts and controls. */
const TAKES_CLASS = /^\[(data-cl[=\]]|data-cl-control|data-part='hit')/;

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
    const added = parse(SWITCH, { from: result.opts.from });
    const query = atRule({ name: 'container', params: 'style(--cl-above-tailwind)', source: added.source });
    (added.last as Container).append(query.append(copies));
    sheet.append(added);
  },
};
