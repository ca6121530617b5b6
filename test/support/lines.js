function request(name) {
  return `it('${name}', async () => {\n  const response = await app.request('/${name}');\n`;
}

export const EXPECTATION = 'expect(response.status).toBe(200);';

/** Four tests alike, and a fifth up to the indent of its last line. */
export const TESTS = `${['home', 'about', 'help', 'jobs'].map((name) => `${request(name)}  ${EXPECTATION}\n});\n`).join('')}${request('news')}  `;
