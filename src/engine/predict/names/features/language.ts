import type { Facts, Feature } from './feature';

/** The protocol's `CompletionItemKind`s. */
const KINDS = { value: [5, 6, 10, 12, 20, 21], function: [2, 3, 4], type: [7, 8, 9, 13, 22, 25], keyword: [14] };

function isOfKind(kinds: readonly number[]): Feature[1] {
  return ({ match }: Facts) => kinds.includes(match.server?.kind ?? 0);
}

/** What the language's keywords and its server say. */
export const LANGUAGE: readonly Feature[] = [
  ['it is a keyword', ({ match, around }) => match.isKeyword && !around.isMember && !around.isProse],
  ['it is a keyword that no file has yet', ({ match }) => match.origin === 'keywords'],
  ['it is a keyword, and already on this line', ({ match, usage }) => match.isKeyword && usage.onThisLine > 0],
  ['it is a keyword, and you typed its start', ({ match, shape }) => match.isKeyword && shape.isPrefixInCase],
  ['the language server offers it', ({ match }) => match.server !== undefined],
  ['the language server offers it as a member', ({ match, around }) => match.server !== undefined && around.isMember],
  ['the language server offers it in a string', ({ match, around }) => match.server !== undefined && around.isProse],
  ['the language server offers other words, but not this', ({ match, hasServer }) => hasServer && !match.server],
  [
    'the language server offers other members, but not this',
    ({ match, hasServer, around }) => hasServer && around.isMember && !match.server,
  ],
  ['only the language server knows it', ({ match }) => match.origin === 'language server'],
  ['the language server lists it late', ({ match }) => match.server?.order ?? 0],
  ['it would need an import', ({ match }) => match.server?.isForeign ?? false],
  ['it is deprecated', ({ match }) => match.server?.isDeprecated ?? false],
  ['the language server calls it a variable or a field', isOfKind(KINDS.value)],
  ['the language server calls it a function', isOfKind(KINDS.function)],
  ['the language server calls it a type or a module', isOfKind(KINDS.type)],
  ['the language server calls it a keyword', isOfKind(KINDS.keyword)],
];
