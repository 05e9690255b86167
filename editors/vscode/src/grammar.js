// The TextMate grammar, which build.js writes out as JSON.
//
// A statement has no terminator, and most keywords are names outside their own
// kind of statement. So each statement is a region that ends where the next one
// begins, as in the compiler's parser/split.go. Outside them lies the header.
'use strict';

const re = String.raw;

const NAME_PART = re`[\p{L}\p{M}\p{Nd}_]`;
const NAME = re`[\p{L}_]${NAME_PART}*+`;
const QUALIFIED = re`${NAME}(?:\.${NAME})*`;
const PIPELINE = re`(?:${NAME}\.)*@${QUALIFIED}`;
const COUNT = re`\{\s*\d+\s*(?:,\s*\d*\s*)?\}`;
const EQUALS = re`\s*=(?!=?>)`;

// Every name is matched whole, so no pattern is ever tried in the middle of one.
const words = (list) => re`(?:${list.replaceAll(' ', '|')})(?!${NAME_PART})`;

const KEYWORD_OPENING = words('use rule test tree walk');
const DEFINITION_OPENING = re`@?${NAME}${EQUALS}`;
const CLAIM_OPENING = re`(?:${PIPELINE}|${QUALIFIED})\s*(?:<:|⊂)`;
const OPENING = re`(?<![\p{L}\p{M}_%@])(?:${KEYWORD_OPENING}|${DEFINITION_OPENING}|${CLAIM_OPENING})`;

const scoped = (scope) => ({ name: `${scope}.sol` });
const token = (scope, match) => ({ ...scoped(scope), match });
const numbered = (scopes) => Object.fromEntries(scopes.map((scope, i) => [i + 1, scoped(scope)]));
const tokens = (match, ...scopes) => ({ match, captures: numbered(scopes) });
const include = (name) => ({ include: `#${name}` });

// statement returns the region from an opening to the next, whose own patterns go before the common ones.
function statement(kind, opening, patterns) {
  return {
    ...scoped(`meta.${kind}`),
    begin: `(?=${opening})`,
    end: re`(?!\G)(?=${OPENING})`,
    patterns: [...patterns, include('expression')],
  };
}

// declaration returns a statement that begins "keyword name … =", where the name may be on a later line.
function declaration(keyword, patterns, inHead = []) {
  const head = {
    begin: re`\G${keyword}`,
    beginCaptures: { 0: scoped('storage.type') },
    end: `=|(?=${KEYWORD_OPENING})`,
    endCaptures: { 0: scoped('keyword.operator.assignment') },
    patterns: [include('comment'), ...inHead, token('entity.name.function', NAME)],
  };
  return statement(keyword, words(keyword), [head, ...patterns]);
}

// delimited returns a string or a class. One that is not closed ends with its line.
function delimited(scope, begin, closer, patterns) {
  return {
    ...scoped(scope),
    begin,
    beginCaptures: { 0: scoped('punctuation.definition.string.begin') },
    end: `(${closer})|$`,
    endCaptures: numbered(['punctuation.definition.string.end']),
    patterns,
  };
}

const codePoint = token('constant.character.escape', re`\\u\{\h+\}`);
const property = token('constant.other.character-class.property', re`\\[pP]\{[^{}\]\n]*\}`);

const comment = [
  token('comment.line.double-slash', '//.*'),
  { ...scoped('comment.block'), begin: re`/\*`, end: re`\*/` },
];

const expression = [
  include('comment'),
  delimited('string.quoted.single', "'", "'", [
    codePoint,
    token('constant.character.escape', re`\\['\\0btnrf]`),
    token('invalid.illegal.escape', re`\\.`),
  ]),
  tokens(re`(@?${NAME})\s*(![\[(])`, 'support.function', 'punctuation.section.arguments'),
  token('punctuation.section.arguments', re`![\[(]|&\[|@\(|\]`),
  delimited('string.other.class', re`\[\^?`, re`\]`, [
    codePoint,
    property,
    token('constant.character.escape', re`\\.`),
    token('keyword.operator.range', re`(?!\G)-(?!\])`),
  ]),
  property,
  token('keyword.operator.type', '<:|⊂|&&|⨯'),
  token('keyword.operator.arrow', '->|→|<-|←'),
  token('constant.character.numeric', re`<\[[\d\s-]*\]>|<[\d\s]*>`),
  token('keyword.operator.quantifier', re`[*+?]|${COUNT}`),
  token('entity.name.tag.group', re`\d++(?=\s*(?!${COUNT})\{)`),
  token('constant.numeric', re`-?\d+`),
  token('storage.modifier', `${words('nonfunc')}|!!`),
  token('keyword.control', words('assert runtime')),
  token('constant.language', re`${words('ε Σ')}|[∅.]`),
  token('variable.language', words('_')),
  token('keyword.control.anchor', '[$^#]'),
  token('entity.name.function.pipeline', PIPELINE),
  token('variable.other', QUALIFIED),
  token('keyword.operator.output', ':'),
  token('keyword.operator.assignment', '='),
  token('keyword.operator', re`\|\|?|∙`),
  token('punctuation.separator', '[,;]'),
  token('invalid.illegal.quote', '[‘’“”"]'),
];

const defined = tokens(re`\G(@?${NAME})`, 'entity.name.function');

const statements = [
  declaration('rule', [
    token('keyword.control', words('optional rightward leftward unless for in and')),
    token('keyword.operator.context', '/(?![/*])'),
    token('variable.language', re`&(?!\[)`),
  ]),
  declaration(
    'walk',
    [
      tokens(re`(${words('drop')})\s*(${NAME})\s*\{`, 'keyword.control', 'variable.parameter'),
      token('keyword.control', words('at drop not and or')),
      token('constant.numeric', re`-?\d+(?:[./]\d+)?`),
    ],
    [
      { begin: re`!\[`, end: re`\]|(?=[:=])`, patterns: [include('comment'), token('variable.parameter', NAME)] },
      tokens(re`:\s*(${words('bool count real min max fuzzy text')})`, 'support.type.semiring'),
    ],
  ),
  declaration('tree', [token('keyword.control', words('with')), token('variable.parameter.hole', `%${NAME}`)]),
  statement('test', words('test'), [token('keyword.control', re`\Gtest`)]),
  statement('pipeline', `@${NAME}${EQUALS}`, [defined, token('entity.name.tag.group', re`\d+(?=\s*(?:->|→))`)]),
  statement('definition', DEFINITION_OPENING, [defined]),
  statement('type', CLAIM_OPENING, []),
];

const header = [
  token('keyword.control.import', words('use')),
  tokens(re`(${words('as')})\s*(${NAME})?`, 'keyword.control.import', 'entity.name.namespace'),
  token('keyword.other', words('symbols normalize')),
  token('support.constant', words('nfc nfd none')),
];

module.exports = {
  name: 'Sol',
  scopeName: 'source.solomonoff',
  patterns: [...statements, ...header, include('expression')],
  repository: { comment: { patterns: comment }, expression: { patterns: expression } },
};
