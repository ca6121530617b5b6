import { FLAG_BITS } from '../../language/flags';
import { type FileName, nameOf, subjectOf } from '../../words/project/file-name';
import type { ProjectFile } from '../../words/project/project-file';
import type { ProjectIndex } from '../../words/project/project-index';
import type { Interests } from './interests';
import type { ProjectQuestion, ProjectWord } from './question';

/** How much each tie to the buffer makes a file's words likelier, as a logarithm. */
const RELEVANCE = { passage: 4, buffer: 6, name: 1.5, kin: 2.5, folder: 0.5, named: 0.7, changed: 1.5 };
/** A file with this many distinct words shares some with any other. */
const LARGE_FILE = 1500;

export interface RelevantFile {
  file: ProjectFile;
  relevance: number;
}

const subjects = new WeakMap<FileName, readonly string[]>();

function nameLikeness(own: readonly string[], file: FileName): number {
  const parts = subjects.get(file) ?? subjectOf(file.stem);
  subjects.set(file, parts);
  let shared = 0;
  for (const part of parts) if (own.includes(part)) shared++;
  return shared / Math.max(1, parts.length, own.length);
}

function noteEarlierUses(index: ProjectIndex, path: string, { slots, list }: Interests): void {
  const file = index.files.get(path);
  if (!file) return;
  const earlier = index.changes.get(path);
  for (const { candidate } of list) if (candidate) candidate.earlierUses = earlier?.get(candidate.word) ?? 0;
  if (earlier) return;
  file.words.forEach((token, entry) => {
    const { candidate } = list[slots[token >> FLAG_BITS]];
    if (candidate) candidate.earlierUses = file.uses[entry];
  });
}

/** Gives each candidate what the files' lists of words say of it. Returns the files that hold any candidate. */
export function countFiles(index: ProjectIndex, question: ProjectQuestion, interests: Interests): RelevantFile[] {
  const { slots, list } = interests;
  const own = nameOf(question.path);
  const subject = subjectOf(own.stem);
  const named = new Set(question.buffer);
  const bestRelevance = new Float32Array(list.length);
  const relevant: RelevantFile[] = [];
  const hits: number[] = [];
  let total = 0;
  for (const file of index.files.values()) {
    if (file.path === own.path) continue;
    const { words } = file;
    let [passage, buffer, hitCount] = [0, 0, 0];
    for (let entry = 0; entry < words.length; entry++) {
      const slot = slots[words[entry] >> FLAG_BITS];
      if (slot === 0) continue;
      const interest = list[slot];
      passage += interest.inPassage;
      buffer += interest.inBuffer;
      if (interest.candidate) hits[hitCount++] = entry;
    }
    const breadth = Math.sqrt(1 + words.length / LARGE_FILE);
    passage /= breadth;
    buffer /= breadth;
    const name = nameLikeness(subject, file);
    const isKin = file.family === own.family;
    const isInFolder = file.folder === own.folder;
    const isNamed = named.has(file.stem);
    const earlier = index.changes.get(file.path);
    const relevance = Math.exp(
      RELEVANCE.passage * passage +
        RELEVANCE.buffer * buffer +
        RELEVANCE.name * name +
        (isKin ? RELEVANCE.kin : 0) +
        (isInFolder ? RELEVANCE.folder : 0) +
        (isNamed ? RELEVANCE.named : 0) +
        (earlier ? RELEVANCE.changed : 0),
    );
    total += relevance;
    if (hitCount > 0) relevant.push({ file, relevance });
    for (let hit = 0; hit < hitCount; hit++) {
      const entry = hits[hit];
      const slot = slots[words[entry] >> FLAG_BITS];
      const word = list[slot].candidate as ProjectWord;
      const uses = file.uses[entry];
      word.files++;
      word.uses += uses;
      word.topical += relevance * Math.sqrt(uses);
      if (relevance > bestRelevance[slot]) {
        bestRelevance[slot] = relevance;
        word.file = file.path;
      }
      if (earlier) {
        word.isInChangedFile = true;
        word.gained += Math.max(0, uses - (earlier.get(word.word) ?? 0));
      }
      if (file.stem === word.word) word.isFileName = true;
      if (!isKin) continue;
      word.kinFiles++;
      word.kinUses += uses;
      word.kinCodeUses += file.codeUses[entry];
      if (isInFolder) word.folderFiles++;
      if (isNamed) word.isInNamedFile = true;
      if (passage > word.passageLikeness) word.passageLikeness = passage;
      if (buffer > word.bufferLikeness) word.bufferLikeness = buffer;
      if (name > word.nameLikeness) word.nameLikeness = name;
    }
  }
  for (const { candidate } of list) if (candidate && total > 0) candidate.topical /= total;
  noteEarlierUses(index, own.path, interests);
  return relevant;
}
