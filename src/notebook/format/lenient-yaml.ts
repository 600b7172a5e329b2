/** What a teacher writes without a thought, and YAML would take for syntax. Lines keep their numbers. */

const SENTENCE =
  /^( *(?:- )?(?:titel|vraag|label|tekst|antwoord|anders|uitleg): +)(?![|>]-?\s*$|["'])(.+)$/gim;
const NEEDS_QUOTES = /^[`*&[{%@!|>-]|: | #|:$/;

/** A sentence may hold a colon, or start with code or bold text. */
export function quoteSentences(yaml: string): string {
  return yaml.replaceAll('\u00a0', ' ').replace(SENTENCE, (line: string, key: string, sentence: string) => {
    return NEEDS_QUOTES.test(sentence) ? key + JSON.stringify(sentence.trimEnd()) : line;
  });
}

/** `&H41` is a number, not an anchor. */
export function quoteHex(yaml: string): string {
  return yaml.replace(/(: +)(&H[\da-f]+)(?= *(?:[,}]|$))/gim, '$1"$2"');
}
