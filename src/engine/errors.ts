/** An error's message. `instanceof Error` fails in coc's vm context for errors that Node made. */
export function causeOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The promise's value, or `fallback` if it fails or takes longer. */
export async function within<T>(milliseconds: number, promise: Promise<T>, fallback: T): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<T>((resolve) => {
    timer = setTimeout(resolve, milliseconds, fallback);
  });
  try {
    return await Promise.race([promise.catch(() => fallback), late]);
  } finally {
    clearTimeout(timer);
  }
}
