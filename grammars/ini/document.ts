/** The text of a value, or `true` for a key without one. A key that is repeated has an array of these. */
export type IniValue = string | true | (string | true)[];

/** The keys of one section. */
export type IniSection = Record<string, IniValue>;

/** The keys that stand before the first header, and the sections. */
export type IniFile = Record<string, IniValue | IniSection>;

/** The sections of one file, as its lines add to them. */
export class IniDocument {
  readonly root: IniFile = {};
  /** The indentation of the latest key. */
  margin = '';
  private current = this.root;

  constructor(private readonly lastKeyWins: boolean) {}

  /** Makes a section, new or not, the current one. Returns false if a key has taken its name. */
  openSection(name: string): boolean {
    if (!Object.hasOwn(this.root, name)) define(this.root, name, {});
    const section = this.root[name];
    if (typeof section !== 'object' || Array.isArray(section)) return false;
    this.current = section;
    return true;
  }

  add(key: string, value: string | true): void {
    const isList = key.endsWith('[]');
    const name = isList ? key.slice(0, -2) : key;
    const earlier = Object.hasOwn(this.current, name) ? (this.current[name] as IniValue) : undefined;
    if (earlier === undefined) define(this.current, name, isList ? [value] : value);
    else if (this.lastKeyWins && !isList) define(this.current, name, value);
    else if (Array.isArray(earlier)) earlier.push(value);
    else define(this.current, name, [earlier, value]);
  }
}

function define(section: IniFile, name: string, value: IniFile[string]): void {
  // Assigning to `__proto__` would set the prototype.
  Object.defineProperty(section, name, { value, enumerable: true, writable: true, configurable: true });
}
