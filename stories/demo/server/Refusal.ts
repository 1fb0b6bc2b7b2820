/** A failure with a message for the user. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const REASONS: Record<string, [number, string]> = {
  ENOENT: [404, 'does not exist'],
  ENOTDIR: [404, 'is not a folder, or lies inside a file'],
  EACCES: [403, 'cannot be read: permission denied'],
  EPERM: [403, 'cannot be read: permission denied'],
  ELOOP: [404, 'is a link that leads in a circle'],
  ENAMETOOLONG: [400, 'is too long a path'],
};

/** Explains an error of the file system. */
export function refusalFor(error: unknown, path: string): Refusal {
  if (error instanceof Refusal) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  const [status, reason] = REASONS[code] ?? [500, `cannot be read: ${code || message}`];
  return new Refusal(status, `"${path}" ${reason}.`);
}
