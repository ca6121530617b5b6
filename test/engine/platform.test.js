import { expect, test } from 'vitest';
import { Platform } from '../../src/engine/platform';
import { extentOf } from '../../src/indexer/extent';

const PLATFORMS = {
  win32: new Platform('win32', () => 'C:\\Users\\me'),
  darwin: new Platform('darwin', () => '/Users/me'),
  linux: new Platform('linux', () => '/home/me'),
};

test.each([
  ['win32', 'C:\\a\\b', 'c:\\a\\b'],
  ['win32', 'C:/a/b', 'c:\\a\\b'],
  ['win32', '/c/a/b', 'c:\\a\\b'],
  ['win32', '/cygdrive/d/a', 'd:\\a'],
  ['win32', '//server/share', '\\\\server\\share'],
  ['win32', '~/a', 'c:\\Users\\me\\a'],
  ['win32', '%WORK%\\a', 'd:\\work\\a'],
  ['win32', '$env:WORK\\a', 'd:\\work\\a'],
  ['linux', '/c/a\\b', '/c/a\\b'],
  ['linux', '~', '/home/me'],
  ['linux', '~other/a', '~other/a'],
  ['linux', '$UNSET/a', '$UNSET/a'],
])('on %s, %s means %s', (name, path, full) => expect(PLATFORMS[name].expand(path, { WORK: 'D:\\work' })).toBe(full));

test.each([
  ['win32', 'c:\\shop', 'C:\\Shop\\src\\A.js', 'src/A.js'],
  ['win32', 'c:\\shop', '/c/shop/a.js', 'a.js'],
  ['win32', 'c:\\shop', 'd:\\shop\\a.js', undefined],
  ['darwin', '/caf\u00e9', '/Cafe\u0301/a.js', 'a.js'],
  ['linux', '/shop', '/Shop/a.js', undefined],
  ['linux', '/shop', '/shop', ''],
  ['linux', '/shop', '/shopping/a.js', undefined],
  ['linux', '/shop', '/shop/../a.js', undefined],
  ['linux', '/shop', 'shop/a.js', undefined],
])('on %s, the way from %s to %s is %j', (name, folder, file, way) =>
  expect(PLATFORMS[name].pathIn(folder, file)).toBe(way),
);

test('the editor, coc and Git Bash name one file by one key', () => {
  const keys = ['C:\\Shop\\a.js', 'c:/shop/A.js', '/c/shop/a.js'].map((path) => PLATFORMS.win32.key(path));
  expect(new Set(keys).size).toBe(1);
});

test.each(['c:\\', 'C:\\users', 'c:\\Users\\me'])('on Windows, %s is no project', (folder) => {
  const file = { path: 'c:\\Users\\me\\bin\\a.py', filetype: 'python' };
  expect(extentOf(file, folder, {}, PLATFORMS.win32).root).toBe('c:\\Users\\me\\bin');
});
