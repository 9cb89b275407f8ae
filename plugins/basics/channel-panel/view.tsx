import type { JSX } from 'preact';
import { Button, Controls, Row, Stack, useChannelCount, useEditor, useValues } from '@/ui/kit';
import { CHANNEL_NAMES } from '../channel-names';
import { params } from './plugin';
import { audibleChannels } from './processor';
import './view.css';

const SWITCHES = ['mute', 'solo', 'invert'] as const;

export default function ChannelPanelView(): JSX.Element {
  const strips = useValues(params).channels.slice(0, useChannelCount());
  const editor = useEditor();
  return (
    <Stack>
      {audibleChannels(strips).map((isAudible, c) => {
        const refs = params.refs.channels.items[c];
        return (
          <fieldset key={c} class="channel-strip" aria-label={CHANNEL_NAMES[c]} data-silent={!isAudible || undefined}>
            <strong>{CHANNEL_NAMES[c]}</strong>
            <Controls of={[refs.gain, refs.delay]} />
            <Row>
              {SWITCHES.map((name) => (
                <Button key={name} pressed={strips[c][name]} onClick={() => editor.set(refs[name], !strips[c][name])}>
                  {refs[name].info.label}
                </Button>
              ))}
            </Row>
          </fieldset>
        );
      })}
    </Stack>
  );
}
