'use strict';

const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const wasm = fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'));
const grammar = new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  loadGrammar: async () => require('../dist/sol.tmLanguage.json'),
}).loadGrammar(require('../package.json').contributes.grammars[0].scopeName);

// tokenize returns each piece of a source that is not white space, with its innermost scope.
async function tokenize(source) {
  const pieces = [];
  let state = textmate.INITIAL;
  for (const line of source.split('\n')) {
    const { tokens, ruleStack } = (await grammar).tokenizeLine(line, state);
    pieces.push(...tokens.map((t) => ({ text: line.slice(t.startIndex, t.endIndex).trim(), scope: t.scopes.at(-1) })));
    state = ruleStack;
  }
  return pieces.filter(({ text }) => text !== '');
}

// Each case is a source, and for some scopes all the pieces that have them.
const raw = String.raw;
const cases = {
  'the header': [
    "use 'lib.sol' as p\nsymbols\n 'aː' normalize nfd\nf = p.vowel symbols\nnormalize as nfd",
    { 'keyword.control.import': 'use as', 'entity.name.namespace': 'p', 'keyword.other': 'symbols normalize',
      'support.constant': 'nfd', 'variable.other': 'p.vowel symbols normalize as nfd' },
  ],
  'header words before =': ["symbols = 'a' normalize = 'b'", { 'entity.name.function': 'symbols normalize', 'keyword.other': '' }],
  'comments': ["f = a // 'b rule\n/* g = [\n*/ '//' c", { 'comment.line': "// 'b rule", 'variable.other': 'a c', 'string.quoted': '//' }],
  'escapes': [raw`f = '\'\\\u{2060}\q' [\]\q]`, { 'constant.character.escape': raw`\' \\ \u{2060} \] \q`, invalid: raw`\q` }],
  'unclosed literals': ["f = 'a\ng = [b\nh = c", { 'entity.name.function': 'f g h', 'variable.other': 'c' }],
  'classes': [
    raw`f = [^a-z'] [-\p{L}-] \P{Greek} [] x`,
    { 'keyword.operator.range': '-', 'constant.other': raw`\p{L} \P{Greek}`, 'string.quoted': '', 'variable.other': 'x' },
  ],
  'angle brackets': [
    'f = <97 98> :<0> <[49-51 53]> f <: A && B f ⊂ A ⨯ B',
    { 'constant.character.numeric': '<97 98> <0> <[49-51 53]>', 'keyword.operator.type': '<: && ⊂ ⨯' },
  ],
  'names and reserved words': [
    'é\u0301 = V_V _V ε Σ εx Σ2 rules x2test word.* ∅',
    { 'entity.name': 'é\u0301', 'variable.other': 'V_V _V εx Σ2 rules x2test word', 'constant.language': 'ε Σ . ∅' },
  ],
  'counts, groups and weights': [
    'f = a{2} 12 {2,} 3{b} -1 c{1, 4}? 4{5 d}',
    { 'keyword.operator.quantifier': '{2} {2,} {1, 4} ?', 'entity.name.tag': '3 4', 'constant.numeric': '12 -1 5' },
  ],
  'calls': [
    "nonfunc !!f = compose ![a, b]![c] dict!('a':∅)",
    { 'support.function': 'compose dict', 'variable.other': 'a b c', 'storage.modifier': 'nonfunc !!', 'entity.name': 'f' },
  ],
  'rules': [
    "nonfunc rule\n r = optional leftward c -> && / # _ unless _ $ // no\n for c in V and d in V f = for in",
    { 'storage.type': 'rule', 'entity.name': 'r f', 'keyword.control.sol': 'optional leftward unless for in and in',
      'variable.language': '& & _ _', 'keyword.operator.context': '/', 'keyword.control.anchor': '# $', comment: '// no' },
  ],
  'a statement inside an unclosed bracket': ["rule r = f![(a\ng <: for test g 'a' -> ∅", { 'keyword.control': 'test' }],
  'pipelines': [
    "@p = nonfunc f ; runtime assert A || @(q.@r ; {1 -> @q.s 2 → g}) ; @extractGroup!('1')&[h]",
    { 'entity.name.function': '@p q.@r @q.s', 'keyword.control': 'runtime assert', 'entity.name.tag': '1 2',
      'support.function': '@extractGroup', 'variable.other': 'f A g h' },
  ],
  'walks': [
    'walk w![x, y] : count = at(not x or ^) 1/3 0.5 drop z {2} <- 2{-> text}\nf = at 1.5',
    { 'entity.name': 'w f', 'support.type': 'count', 'variable.parameter': 'x y z', 'keyword.control.sol': 'at not or drop',
      'constant.numeric': '1/3 0.5 2 2 1 5', 'keyword.operator.arrow': '<- ->' },
  ],
  'trees': [
    "tree t = 'c'(_+, %rest) *%rest with %rest = 'n' with %x = _ f = with",
    { 'entity.name': 't f', 'variable.parameter': '%rest %rest %rest %x', 'keyword.control': 'with with' },
  ],
};

for (const [name, [source, wanted]] of Object.entries(cases)) {
  test(name, async () => {
    const pieces = await tokenize(source);
    const having = (prefix) => pieces.filter(({ scope }) => scope.startsWith(prefix)).map(({ text }) => text).join(' ');
    assert.deepEqual(Object.fromEntries(Object.keys(wanted).map((prefix) => [prefix, having(prefix)])), wanted);
  });
}

test('in real grammars, only brackets are plain and nothing is invalid', async () => {
  for (const folder of ['examples', 'stdlib/std'].map((name) => path.join(__dirname, '../../..', name))) {
    const names = fs.readdirSync(folder).filter((name) => name.endsWith('.sol'));
    assert.notEqual(names.length, 0);
    for (const name of names) {
      const pieces = await tokenize(fs.readFileSync(path.join(folder, name), 'utf8'));
      const missed = pieces.filter(({ text, scope }) => /^(source|meta|invalid)\./.test(scope) && /[^\s()[\]{}!:,]/.test(text));
      assert.deepEqual(missed, [], name);
    }
  }
});
