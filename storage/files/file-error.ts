import { UserError } from '../../support/user-error.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'the operation is not permitted',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full. Free some space and try again',
  EDQUOT: 'the disk quota is used up. Free some space and try again',
  EFBIG: 'the file would be larger than the system allows',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its symbolic links form a loop',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A file system's failure in plain words: "Cannot `action` `path`: cause." */
export function fileError(action: string, path: string, error: unknown): UserError {
  const cause = CAUSES[errorCode(error) ?? ''] ?? (error as Error).message;
  return new UserError(`Cannot ${action} ${path}: ${cause}.`, { cause: error });
}
