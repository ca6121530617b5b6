/** The results of a pure function, by a key that names all its arguments. The oldest go first. */
export class Memo<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly most: number) {}

  has(key: string): boolean {
    return this.values.has(key);
  }

  get(key: string, make: () => Value): Value {
    const value = this.values.get(key) ?? make();
    this.values.set(key, value);
    for (const oldest of this.values.keys()) {
      if (this.values.size <= this.most) break;
      this.values.delete(oldest);
    }
    return value;
  }
}
