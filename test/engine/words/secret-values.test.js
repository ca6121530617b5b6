import { describe, expect, test } from 'vitest';
import { languageOfFile } from '../../../src/engine/language/language';
import { stateAfter } from '../../../src/engine/language/tokenizer';
import { MARK_BITS, OMITTED } from '../../../src/engine/words/project/project-file';
import { leadOf } from '../../../src/engine/words/secret-leads';
import { secretsIn } from '../../../src/engine/words/secret-values';
import { idOf } from '../../../src/engine/words/vocabulary';
import { WordIndex } from '../../../src/engine/words/word-index';
import { projectIndexOf, withProject } from '../../support/sources';
import { typedLine } from '../../support/typing';

/** The text with its secrets between « and ». It may start with the line above, and ⏎. */
function marked(file, text) {
  const { start, content } = languageOfFile(file);
  const [line, above] = text.split('⏎').reverse();
  const spans = secretsIn(line, above ? stateAfter(above, start) : start, content, leadOf(above, content));
  return (
    text.slice(0, -line.length) +
    spans.reduceRight((rest, { from, to }) => `${rest.slice(0, from)}«${rest.slice(from, to)}»${rest.slice(to)}`, line)
  );
}

const rows = (text) =>
  text
    .trim()
    .split('\n')
    .map((row) => /^\s*(\S+) +(.*)$/.exec(row.replaceAll('＄', '$')).slice(1));

test.each(
  rows(String.raw`
    app.ini      password = «Amber7 Harbour; 12!»
    db.yml       password: «Cedar7Valley  # staging»
    db.yml       - POSTGRES_PASSWORD=«cedar»
    db.yml       api-key: «cedar»
    db.yml       token: «cedar»
    db.yml       secret_key_base: «cedar»
    db.yml       password: «＄{DB_PASS:-cedar}»
    db.yml       password: «cedar(valley)»
    db.yml       # password: «cedar»
    db.yml       command: [redis-server, --requirepass, «cedar]»
    db.json      {"user": "bob", "dbPassword": «"cedar valley"}»
    db.toml      client_secret = «'cedar'»
    db.xml       <password>«cedar</password>»
    db.xml       <property name="password">«cedar</property>»
    web.config   <add key="DbPassword" value=«"cedar" />»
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
    a.ts         fetch('https://a.example/?api_key=«cedar'», options);
    a.ts         spawn('psql', ['--password', «'cedar'»]);
    a.py         PASSWORD = os.getenv("DB_PASSWORD", «"cedar"»)
    a.py         password, user = «"cedar"», «"bob"»
    a.py         passcode = «482913»
    a.py         url = "postgres://admin:«ce@dar!»@host/db"
    a.py         key("«wJalrXUt/K7MDENG/bPxRfiCY+zq8Lm»")
    a.py         header = "Bearer «cedar.valley7»"
    a.go         var dbPassword string = «"cedar"»
    a.go         token := «"cedar"»
    a.go         open("root:«cedar»@tcp(db)/shop")
    a.rs         const API_TOKEN: &'static str = «"cedar"»;
    a.c          #define WIFI_PASSWORD «"cedar"»
    a.c          char secret[] = «"cedar"»;
    a.java       source.setPassword(«"cedar"»);
    a.java       body = "{\"password\": «\"cedar\"}"»;
    a.cs         Open("Server=db;User Id=sa;Pwd=«cedar valley;"», options);
    a.html       <input type="password" value=«"cedar"»>
    a.sql        CREATE USER bob WITH PASSWORD «'cedar'»;
    a.sql        CREATE USER bob IDENTIFIED BY «'cedar valley'»;
    a.sh         export PGPASSWORD=«cedar»
    a.sh         deploy --password «cedar --verbose»
    a.sh         mysql -u root -p«cedar» shop
    a.sh         curl -u bob:«cedar» https://a.example
    a.sh         curl -H "Authorization: «Token cedar"»
    a.sh         git config github.token «cedar»
    a.cmake      set(DB_PASSWORD «cedar)»
    ci.yml       STRIPE_KEY: «cedar»
    wifi.conf    psk=«"cedar"»
    a.js         client.setToken(«'cedar'»);
    a.cs         public string Token { get; set; } = «"cedar"»;
    a.md         | password | «cedar |»
    Makefile     DB_PASS ?= «cedar»
    a.md         **Password:«** cedar»
    a.md         API key: «cedar»
    a.md         The password is «cedar valley.»
    a.md         client.setPassword(«"cedar")»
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
    a.plist      <key>Password</key>⏎<string>«cedar</string>»
    main.tf      variable "db_password" {⏎  default = «"cedar"»
    db.yml       password: >-⏎  «cedar valley»
    db.yml       passwords:⏎  - «cedar»
    db.json      "password":⏎  «"cedar"»
    db.xml       <password>⏎  «cedar»
    a.sh         deploy --password \⏎  «cedar»
    a.ts         const password: string =⏎  «'cedar';»
    a.ts           apiKey:⏎  «'cedar',»
    a.py         PASSWORD = (⏎  «"cedar"»
    a.py         PASSWORD = """⏎«cedar»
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
    api.yml      password:⏎  type: string
    app.ini      password =⏎user = harbour
    app.ini      password =⏎[mail]
    a.ts         const password =⏎  readPassword();
    a.ts         'password',⏎'email',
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

  test('a word is secret while it stands nowhere else', () => {
    const index = bufferWith(LINES, [/\S+!/g]);
    const verdicts = () => ['Amber7Harbour', 'quiet-lake!', 'password'].map((word) => index.vocabulary.isSecret(word));
    expect(verdicts()).toEqual([true, true, false]);
    index.replace(1, 2, ['motto = Amber7Harbour quiet-lake!']);
    expect(verdicts()).toEqual([false, false, false]);
  });
});
