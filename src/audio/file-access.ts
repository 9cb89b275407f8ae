import type { Track } from './track';

interface Permissions {
  requestPermission?(): Promise<PermissionState>;
}

/** After a reload the browser must be asked again before a kept handle can be read. It needs a user's gesture. */
export async function regainAccess({ root, source }: Track): Promise<void> {
  // A refusal shows as the track's problem when it is read.
  await ((root ?? source) as Permissions | undefined)?.requestPermission?.().catch(() => undefined);
}
