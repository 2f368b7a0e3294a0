/** A folder that the user chose. File names are plain: they cannot lead out of it. */
export interface Folder {
  /** What to call it in messages. */
  readonly name: string;
  list(): Promise<string[]>;
  /** Undefined where there is no such file. */
  read(file: string): Promise<string | undefined>;
  /** Replaces the file atomically. */
  write(file: string, text: string): Promise<void>;
  /** A crash may leave only the start of `text` in the file. */
  append(file: string, text: string): Promise<void>;
  /** Only in a folder that other processes can see, for the claims by which they take turns. */
  remove?(file: string): Promise<void>;
}
