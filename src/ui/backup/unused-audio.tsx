import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../controls/button';
import { Field } from '../controls/dialog';
import { messageOf } from '../state/notices';
import { deleteUnusedAudio, findUnusedAudio } from '../state/unused-audio';
import { counted } from '../words';

export function UnusedAudio(): JSX.Element | null {
  const [count, setCount] = useState(0);
  const [refusal, setRefusal] = useState<string>();
  const recount = (): Promise<void> => findUnusedAudio().then(({ length }) => setCount(length));
  useEffect(() => void recount().catch(() => undefined), []);
  if (count === 0) return null;
  const remove = (): Promise<void> =>
    deleteUnusedAudio()
      .then(recount)
      .catch((error) => setRefusal(messageOf(error)));
  return (
    <>
      <Field
        label="Unused audio"
        hint={`No chain or preset here uses ${counted(count, 'stored audio file')}. A link that does would ask for the file again.`}
      >
        <Button onClick={remove}>Delete</Button>
      </Field>
      {refusal && (
        <p class="warning" role="alert">
          {refusal}
        </p>
      )}
    </>
  );
}
