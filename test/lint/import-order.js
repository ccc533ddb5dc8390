// The lint rule that keeps imports in src/ running one way. Type imports and lazy ones count too.
import { dirname, relative, resolve, sep } from 'node:path';

const SRC = resolve(import.meta.dirname, '../../src');

export const importOrder = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create(context) {
    const [sides] = context.options;
    // A side that lists no areas is one area.
    const order = Object.entries(sides).flatMap(([side, areas]) =>
      areas.length === 0 ? side : [...areas, 'index'].map((area) => `${side}/${area}`),
    );
    function areaOf(file) {
      const [side, area = ''] = relative(SRC, file).split(sep);
      return sides[side]?.length === 0 ? side : `${side}/${area.replace(/\.[jt]s$/, '')}`;
    }
    const own = areaOf(context.filename);

    function faultOf(specifier) {
      if (!specifier.startsWith('.'))
        return own.startsWith('core/') ? 'The core imports nothing but the core.' : undefined;
      const target = areaOf(resolve(dirname(context.filename), specifier));
      if (!order.includes(target) || order.indexOf(target) > order.indexOf(own))
        return `${own} may not import ${target}. Move what they share to the lower area.`;
      return undefined;
    }

    function check({ source }) {
      const message = typeof source?.value === 'string' && faultOf(source.value);
      if (message) context.report({ node: source, message });
    }

    if (!order.includes(own)) {
      const message = `${own} is not an area. Put the file in one of those in eslint.config.js.`;
      return { Program: (node) => context.report({ node, message }) };
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      TSImportType: check,
    };
  },
};
