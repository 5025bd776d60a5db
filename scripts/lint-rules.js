// The project's own rules for oxlint.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const isFunction = ({ type }) => type === 'ArrowFunctionExpression' || type === 'FunctionExpression';
const isEffect = ({ parent }) =>
  parent.type === 'CallExpression' && /^use\w*Effect$/.test(parent.callee.name ?? '');

/**
 * React calls whatever an effect returns. The type checker lets through any call that is declared
 * `void`, yet browsers give such calls results over time: `scrollTo` returns a promise since Chrome 150.
 */
const effectResult = {
  create(context) {
    function check(result) {
      if (result && !isFunction(result) && result.name !== 'undefined')
        context.report({
          node: result,
          message: 'An effect returns nothing, or a function written in place.',
        });
    }
    return {
      ArrowFunctionExpression(node) {
        if (isEffect(node) && node.body.type !== 'BlockStatement') check(node.body);
      },
      ReturnStatement(node) {
        let owner = node.parent;
        while (!isFunction(owner) && owner.type !== 'FunctionDeclaration') owner = owner.parent;
        if (isEffect(owner)) check(node.argument);
      },
    };
  },
};

/** A folder of src/ imports only from the lines below its own, and from itself. */
const LAYERS = [
  ['views', 'cli'],
  ['report', 'charts'],
  ['text'],
  ['state', 'i18n'],
  ['workers'],
  ['trace', 'experiment'],
  ['solvers', 'formats', 'samples'],
  ['core'],
];

/** What only some folders may import, whatever their layer. */
const RESERVED = [
  [/^(react|lucide)/, ['views']],
  [/^zustand/, ['views', 'state']],
  [/^node:/, ['cli']],
  [/^(state|report)$/, ['views', 'report', 'text']],
  [/^charts$/, ['views']],
  [/^(i18n|text)$/, ['views', 'cli', 'report', 'text']],
];

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const folderOf = (path) => relative(SOURCE, path).split(sep)[0];
const layerOf = (folder) => LAYERS.findIndex((folders) => folders.includes(folder));

const layers = {
  create(context) {
    const own = folderOf(context.filename);
    function check({ source }) {
      if (typeof source?.value !== 'string' || own === '..') return;
      const isLocal = source.value.startsWith('.');
      const target = isLocal ? folderOf(resolve(dirname(context.filename), source.value)) : source.value;
      if (target === own || target === '..') return;
      const isUpward = isLocal && (layerOf(own) < 0 || layerOf(target) <= layerOf(own));
      if (isUpward || RESERVED.some(([pattern, users]) => pattern.test(target) && !users.includes(own)))
        context.report({
          node: source,
          message: `${own}/ may not import ${target}; see docs/architecture.md.`,
        });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

const isAlgorithm = (node) => (node.property ?? node).name === 'algorithm';

/** A comparison with a name falls through in silence when a method is added. */
const methodNames = {
  create(context) {
    if (folderOf(context.filename) === '..') return {};
    const refuse = (node) => context.report({ node, message: "Ask the method's descriptor, not its name." });
    return {
      BinaryExpression(node) {
        const sides = [node.left, node.right];
        if (sides.some(isAlgorithm) && sides.some(({ type }) => type === 'Literal')) refuse(node);
      },
      SwitchStatement: (node) => isAlgorithm(node.discriminant) && refuse(node),
    };
  },
};

const isStep = (node) => /^(step|opening|made)$/.test((node.property ?? node).name ?? '');

/** A new step could have a field of that name, and mean something else by it. */
const stepFields = {
  create(context) {
    if (folderOf(context.filename) === '..') return {};
    return {
      BinaryExpression(node) {
        if (node.operator === 'in' && isStep(node.right))
          context.report({ node, message: "Ask for the step's kind or its effect, not for a field." });
      },
    };
  },
};

export default {
  meta: { name: 'lab' },
  rules: { 'effect-result': effectResult, layers, 'method-names': methodNames, 'step-fields': stepFields },
};
