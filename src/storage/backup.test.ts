import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chainsOf, fromBackupRecords, toBackupRecords } from './backup';

const { records } = JSON.parse(readFileSync('tests/frozen/backup-v1.tonepath', 'utf8'));

test('the records of a version 1 backup open whole', () => {
  const backup = fromBackupRecords(records);
  expect(backup.warnings).toEqual([]);
  expect(chainsOf(backup).map(({ name }) => name)).toEqual(['Evening', 'Bright', '', 'Old']);
  expect(toBackupRecords(backup)).toMatchObject(records);
});

test('a record that cannot be read costs no other', () => {
  const backup = fromBackupRecords({ ...records, session: null, scripts: { version: 2 } });
  expect(backup.warnings).toEqual([
    expect.stringMatching(/saved chain.*no version/),
    expect.stringMatching(/script plugins.*newer version/),
  ]);
  expect([backup.settings.theme, backup.earlier.length]).toEqual(['light', 1]);
});
