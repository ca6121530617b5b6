import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { languageOfFile } from '../../../src/engine/language/language';
import { MARK_BITS } from '../../../src/engine/text/project/project-file';
import { OMITTED } from '../../../src/engine/text/spacing';
import { idOf } from '../../../src/engine/text/vocabulary';
import { WordIndex } from '../../../src/engine/text/word-index';
import { projectIndexOf, withProject } from '../../support/sources';
import { typedLine } from '../../support/typing';

/** The text with its secrets between « and ». ⏎ ends a line. */
function marked(file, text) {
  const index = new WordIndex(text.split('⏎'), [], languageOfFile(file));
  const mark = (rest, { from, to }) => `${rest.slice(0, from)}«${rest.slice(from, to)}»${rest.slice(to)}`;
  return index.lines.map((line, row) => index.secretsAt(row).reduceRight(mark, line)).join('⏎');
}

const rows = (text) =>
  text
    .trim()
    .split('\n')
    .map((row) => /^\s*(\S+) +(.*)$/.exec(row.replaceAll('＄', '$')).slice(1));

test.each(
  rows(String.raw`
    app.ini      password = «Amber7 Harbour; 12!»
    db.yml       password: «Cedar7Valley»  # staging
    db.yml       - POSTGRES_PASSWORD=«cedar»
    db.yml       api-key: «cedar»
    db.yml       token: «cedar»
    db.yml       secret_key_base: «cedar»
    db.yml       password: «＄{DB_PASS:-cedar}»
    db.yml       password: «cedar(valley)»
    db.yml       # password: «cedar»
    db.yml       command: [redis-server, --requirepass, «cedar»]
    db.json      {"user": "bob", "dbPassword": «"cedar valley"»}
    db.toml      client_secret = «'cedar'»
    db.xml       <password>«cedar»</password>
    db.xml       <property name="password">«cedar»</property>
    web.config   <add key="DbPassword" value=«"cedar"» />
    redis.conf   requirepass «cedar»
    mail.conf    user bob password «cedar»
    a.properties spring.datasource.password=«cedar»
    a.properties stripe.api.key=«cedar»
    a.ini.dist   pwd=«cedar»
    Dockerfile   ENV DB_PASSWORD «cedar»
    Dockerfile   ENV DB_PASSWORD=«cedar»
    main.tf      master_password = «"cedar"»
    .msmtprc     password «cedar»
    a.php        define('DB_PASSWORD', «'cedar valley'»);
    a.php        'password' => «'cedar'»,
    a.ts         const password: string = «'cedar'»;
    a.ts         const key = process.env.API_KEY ?? «'cedar'»;
    a.ts         headers['x-api-key'] = «'cedar'»;
    a.ts         connect({ pass: «'cedar'» });
    a.ts         if (password === «'cedar'») open();
    a.ts         run(); // password: «cedar valley»
    a.ts         fetch('https://a.example/?api_key=«cedar»', options);
    a.ts         spawn('psql', ['--password', «'cedar'»]);
    a.py         PASSWORD = os.getenv("DB_PASSWORD", «"cedar"»)
    a.py         password, user = «"cedar"», «"bob"»
    a.py         passcode = «482913»
    a.py         url = "postgres://admin:«ce@dar!»@host/db"
    a.py         key(«"wJalrXUt/K7MDENG/bPxRfiCY+zq8Lm"»)
    a.py         header = "Bearer «cedar.valley7»"
    a.go         var dbPassword string = «"cedar"»
    a.go         token := «"cedar"»
    a.go         open("root:«cedar»@tcp(db)/shop")
    a.rs         const API_TOKEN: &'static str = «"cedar"»;
    a.c          #define WIFI_PASSWORD «"cedar"»
    a.c          char secret[] = «"cedar"»;
    a.java       source.setPassword(«"cedar"»);
    a.java       body = "{\"password\": «\"cedar\"»}";
    a.cs         Open("Server=db;User Id=sa;Pwd=«cedar valley»;", options);
    a.html       <input type="password" value=«"cedar"»>
    a.sql        CREATE USER bob WITH PASSWORD «'cedar'»;
    a.sql        CREATE USER bob IDENTIFIED BY «'cedar valley'»;
    a.sh         export PGPASSWORD=«cedar»
    a.sh         deploy --password «cedar» --verbose
    a.sh         mysql -u root -p«cedar» shop
    a.sh         curl -u bob:«cedar» https://a.example
    a.sh         curl -H "Authorization: «Token cedar»"
    a.sh         git config github.token «cedar»
    a.cmake      set(DB_PASSWORD «cedar)»
    ci.yml       STRIPE_KEY: «cedar»
    wifi.conf    psk=«"cedar"»
    a.js         client.setToken(«'cedar'»);
    a.cs         public string Token { get; set; } = «"cedar"»;
    a.md         | password | «cedar» |
    Makefile     DB_PASS ?= «cedar»
    a.md         **Password:** «cedar»
    a.md         API key: «cedar»
    a.md         The password is «cedar valley.»
    a.md         client.setPassword(«"cedar"»)
    a.js         const SMTPPASS = «'cedar'»;
    a.js         const jwtKey = «'cedar'»;
    wg.conf      PresharedKey = «cedar»
    app.ini      keysalt = «cedar»
    web.config   <add value="«cedar»" key="DbPassword" «/>»
    a.properties url=jdbc:oracle:thin:scott/«cedar»@db:1521
    a.sh         git clone https://«cedarValley»@a.example/shop
    a.sh         redis-cli -h db -a «cedar» ping
    a.sh         sqlcmd -U sa -P «cedar»
    a.sh         echo "bob:«cedar»" | chpasswd
    pod.yml      - name: DB_PASSWORD⏎  value: «cedar»
    task.json    "name": "API_TOKEN",⏎"value": «"cedar"»
    a.plist      <key>Password</key>⏎<string>«cedar»</string>
    main.tf      variable "db_password" {⏎  default = «"cedar"»
    db.yml       password: >-⏎  «cedar valley»
    db.yml       passwords:⏎  - «cedar»
    db.json      "password":⏎  «"cedar"»
    db.xml       <password>⏎  «cedar»
    a.sh         deploy --password \⏎  «cedar»
    a.ts         const password: string =⏎  «'cedar'»;
    a.ts           apiKey:⏎  «'cedar'»,
    a.py         PASSWORD = (⏎  «"cedar"»
    a.py         PASSWORD = «"""»⏎«cedar»⏎«"""»⏎name = "bob"
    a.py         DJ = «"django-insecure-k#2v!x9@q$w7^e+r(t5)y&u*i=o_p%a3s"»
    a.js         sign(«'T7#q!Zr2$vK@9x&L'», 'plainWords');
    a.yml        signer: «k#2v!x9@q$w7^e+r(t5)y&u*i=o_p%a3s»
    a.sh         SIGNER=«'k#2v!x9@q$w7^e+r(t5)y&u*i=o_p%a3s'» run
    a.c          uint8_t secret_key[] = {«0x3c», «0x4f», «207»}; int size = 3;
    a.c          uint8_t aes_key[4] =⏎{⏎  «60», «79», // first⏎⏎  «207», «9»⏎};⏎int size = 4;
    a.c          uint8_t k[] = {«0x3c, 0x4f, 0xcf, 0x09, 0x88, 0x1a, 0xf7, 0xab»};
    a.c          setopt(curl, CURLOPT_PASSWORD, «"cedar"»);
    a.go         secretKey := []byte{«60», «79»}
    a.rs         const SECRET: [u8; «2»] = [«60», «79»];
    a.py         get(⏎  "DB_PASSWORD",⏎  «"cedar"»,⏎  "other",⏎)
    a.py         API_KEYS = [⏎  «"tulip"»,⏎  «"cedar"»,⏎]⏎HOSTS = ["harbour"]
    a.py         API_KEYS = [⏎  «"tulip"»,⏎HOSTS = ["harbour"]
    a.py         connect(password=«"cedar"», host="harbour", port=5432)
    a.py         word = os.environ.get("DB_PASSWORD") or «"cedar"»
    a.py         if password == «"cedar"»: greet("harbour")
    a.js         const password = «'cedar'», host = 'harbour';
    a.js         const apiKey = «'tulip'» +⏎  «'cedar'»;⏎log('harbour');
    a.jsx        <Login password=«"cedar"» title="harbour" />
    a.sh         PGPASSWORD=«cedar» psql -h harbour
    Dockerfile   ENV DB_PASSWORD=«cedar» DB_HOST=harbour
    db.yml       db: { password: «cedar», host: harbour }
    db.json      {"apiKeys": «["tulip", "cedar"]», "host": "harbour"}
    db.json      "apiKeys": [⏎  «"tulip",»⏎  «"cedar"»⏎],⏎"host": "harbour"
    db.yml       api_keys:⏎  - «tulip»⏎⏎  - «cedar»⏎host: harbour
    db.yml       api_keys:⏎- «tulip»⏎- «cedar»⏎hosts:⏎- harbour
    db.yml       passwords:⏎  bob: «tulip»⏎  eve: «4711»⏎host: harbour
    db.yml       - secret: |⏎    «tulip: one»⏎    «cedar»⏎  host: harbour
    app.ini      api_keys = «tulip»⏎  «cedar»⏎host = harbour
    main.tf      variable "db_password" {⏎  type = string⏎  default = «"cedar"»
    a.patch      --- a/.env⏎+++ b/.env⏎@@ -2 +2 @@ «A=tulip»⏎-«B=cedar»⏎ «C=lynx»⏎diff --git a/a.js b/a.js⏎+harbour
    a.patch      --- a/.env⏎+++ /dev/null⏎@@ -1 +0,0 @@⏎-«B=cedar»
    a.patch      +++ b/db.yml⏎@@ -1 +1,3 @@⏎ api_keys:⏎+  - «tulip»⏎+  - «cedar»⏎ host: harbour
    a.patch      +++ b/a.js⏎@@ -0,0 +1 @@⏎+login({ password: typed, pass: «'cedar'» });
    status       M .env⏎@@ -0,0 +1 @@⏎+«B=cedar»⏎M a.js⏎@@ -0,0 +1 @@⏎+harbour
    quickfix     app/.env|3 col 1-6| «B=cedar»⏎a.js|1 col 1| login({ password: typed });
    found.txt    .env:3:«B=cedar»⏎a.js:1:harbour
  `),
)('a secret in %s: %s', (file, line) => expect(marked(file, line.replace(/[«»]/g, ''))).toBe(line));

test.each(
  rows(`
    a.py         password = read_password()
    a.py         login(password=hashed_input)
    a.py         password = request.form["password"]
    a.py         raise ValueError("wrong password for this user", "login")
    a.js         const user = { password: hashedInput };
    a.js         if (token === 'identifier') next();
    a.js         const passwordLabel = 'Your password';
    a.js         import 'app/components/shopping-cart/LineItem';
    a.js         const secretary = 'Bob', compass = 'north', passwordless = 'yes';
    a.js         const STORAGE_KEY = 'theme';
    a.js         expectToken('comma');
    a.c          int parse(struct token *token, const char *name) { return find("comma"); }
    a.html       <input type="password" class="form-control">
    a.md         password = read_password()
    a.md         Ask for the password before the upload starts.
    a.md         Use Basic authentication or a Bearer token.
    tox.ini      # Basic configurations: one for each version
    a.sh         password=$(read_password)
    ci.yml       token: ＄{{ secrets.GITHUB_TOKEN }}
    ci.yml       persist-credentials: false
    ci.yml       # Ask for the password before the upload
    db.yml       password_file: /run/database
    db.yml       secretName: database
    db.yml       key: cache-linux
    pod.yml      - name: DB_PASSWORD⏎  valueFrom:
    pod.yml      - name: DB_HOST⏎  value: database
    app.ini      password =⏎user = harbour
    app.ini      password =⏎[mail]
    a.ts         const password =⏎  readPassword();
    a.ts         'password',⏎'email',
    a.js         import { resetPassword } from '../words/accountRecovery';
    a.js         const resetPassword = require('./accountRecovery');
    a.js         const resetPassword = async (user) => {⏎  await send('accountRecovery', 3);
    a.js         route('/reset', resetPassword, 'accountRecovery');
    a.js         resetPassword(user, 'accountRecovery');
    a.js         send(\`access_token=＄{typed}\`);⏎await reply();
    a.js         const fields = ['password', 'email'];
    a.js         case 'password': return 'masked';
    a.js         format('%Y-%m-%dT%H:%M:%S', 'https://a.example/find?q=harbour&page=2#top');
    a.py         if not password:⏎  fail("nothing given")
    a.py         def login(password: str, host="harbour"):⏎  greet("bob")
    compose.yml  auth:⏎  image: harbour
    a.py         class Secret:⏎  """Holds a value."""
  `),
)('no secret in %s: %s', (file, line) => expect(marked(file, line)).toBe(line));

describe('a secret stays in its file', () => {
  const LINES = ['user = harbourMaster', 'password = Amber7Harbour 42 quiet-lake!'];

  function bufferWith(lines, customWords) {
    const index = new WordIndex(lines, customWords, languageOfFile('app.ini'));
    index.indexSome(0, Infinity);
    return index;
  }

  test("the project's stream holds one placeholder for all of it", () => {
    const { files, vocabulary } = projectIndexOf({ 'app.ini': LINES.join('\n') });
    const { stream, words } = files.get('app.ini');
    const tokens = Array.from(stream, (item) => vocabulary.texts[idOf(words[item >> MARK_BITS])]);
    expect(tokens).toEqual(['\n', 'user', '=', 'harbourMaster', '\n', 'password', '=', OMITTED, '\n']);
    expect(vocabulary.texts.join(' ')).not.toMatch(/Amber|42|quiet|lake|!/);
  });

  test.each([
    ['the project', () => withProject({ 'app.ini': LINES.join('\n') })],
    ['another buffer', () => ({ otherBuffers: () => [{ index: bufferWith(LINES), sameFiletype: true }] })],
  ])('%s offers its other words only', async (_, host) => {
    const line = await typedLine('', 'harM<Tab> Amb<Tab> quiet-l<Tab>', { host: host() });
    expect(line.split(/\s+/).slice(0, 3)).toEqual(['harbourMaster', 'Amb', 'quiet-l']);
  });

  test('its own buffer offers it', async () =>
    expect(await typedLine(`${LINES[1]}\n`, 'Amb<Tab>')).toBe('Amber7Harbour'));

  test('a value is secret for as long as the line above names one', () => {
    const index = bufferWith(['- name: DB_PASSWORD', '  value: cedarValley']);
    const verdicts = [index.vocabulary.isSecret('cedarValley')];
    for (const name of ['DB_HOST', 'DB_SECRET']) {
      index.replace(0, 1, [`- name: ${name}`]);
      verdicts.push(index.vocabulary.isSecret('cedarValley'));
    }
    expect(verdicts).toEqual([true, false, true]);
    expect(projectIndexOf({ 'pod.yml': index.lines.join('\n') }).vocabulary.find('cedarValley')).toBe(-1);
  });

  test('a whole block follows its name', () => {
    const index = bufferWith(['hosts =', '  tulipWombat', '', '  cedarValley', 'user = harbourMaster']);
    const verdicts = () => ['cedarValley', 'harbourMaster'].map((word) => index.vocabulary.isSecret(word));
    index.replace(0, 1, ['api_keys =']);
    expect(verdicts()).toEqual([true, false]);
    index.replace(0, 1, []);
    expect(verdicts()).toEqual([false, false]);
  });

  test.each([
    ['a.py', ['API_KEYS = [', 'HOSTS = [', '  "tulip",', '  "cedar",', ']', '', 'password =', '"lynx"']],
    ['a.yml', ['api_keys:', 'hosts:', '  - tulip', '- cedar', '', 'secret: |', '  bob: lynx']],
    [
      'a.patch',
      ['+++ b/.env', '+++ b/a.yml', '--- a/.env', '@@ -1 +1 @@', '+tulip', ' api_keys:', '+  - cedar', 'lynx'],
    ],
  ])('after any edits, %s has the secrets that it has when opened', (file, pool) => {
    const edit = fc.tuple(fc.nat(9), fc.nat(3), fc.array(fc.constantFrom(...pool), { maxLength: 6 }));
    const secretWords = (index) => ['tulip', 'cedar', 'lynx'].filter((word) => index.vocabulary.isSecret(word));
    const property = fc.property(fc.array(edit), (edits) => {
      const index = new WordIndex([], [], languageOfFile(file));
      for (const [row, count, lines] of edits) {
        const { length } = index.lines;
        index.replace(Math.min(row, length), Math.min(row + count, length), lines);
        const fresh = new WordIndex(index.lines, [], index.language);
        fresh.indexSome(0, Infinity);
        expect(secretWords(index)).toEqual(secretWords(fresh));
      }
    });
    fc.assert(property, { numRuns: 300 });
  });

  test('a word is secret while it stands nowhere else', () => {
    const index = bufferWith(LINES, [/\S+!/g]);
    const verdicts = () => ['Amber7Harbour', 'quiet-lake!', 'password'].map((word) => index.vocabulary.isSecret(word));
    expect(verdicts()).toEqual([true, true, false]);
    index.replace(1, 2, ['motto = Amber7Harbour quiet-lake!']);
    expect(verdicts()).toEqual([false, false, false]);
  });
});
