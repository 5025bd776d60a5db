// The project's own rules for oxlint.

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

export default { meta: { name: 'lab' }, rules: { 'effect-result': effectResult } };
