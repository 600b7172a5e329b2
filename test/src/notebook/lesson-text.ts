export const fence = (info, body = '') => `\`\`\`${info}\n${body}\n\`\`\``;

/** The first block starts on line 6. */
export const lesson = (...blocks) => `---\ntitel: Proef\nmachine: p2000t\n---\n\n${blocks.join('\n\n')}\n`;
