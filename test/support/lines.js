function request(name) {
  return `it('${name}', async () => {\n  const response = await app.request('/${name}');\n`;
}

export const EXPECTATION = 'expect(response.status).toBe(200);';

/** Three tests alike, and a fourth up to the indent of its last line. */
export const TESTS = `${['home', 'about', 'help'].map((name) => `${request(name)}  ${EXPECTATION}\n});\n`).join('')}${request('news')}  `;
