import { useEffect, useState } from 'preact/hooks';

interface DeviceOption {
  readonly value: string;
  readonly label: string;
}

/** The system's default, then every device that the browser names. `refresh` is for after a new permission. */
export function useDevices(kind: MediaDeviceKind): [options: DeviceOption[], refresh: () => void] {
  const [devices, setDevices] = useState<MediaDeviceInfo[]>([]);
  const [round, setRound] = useState(0);
  // A new round lists them again.
  useEffect(() => {
    const { mediaDevices } = navigator;
    const list = (): void => void mediaDevices?.enumerateDevices().then(setDevices);
    list();
    mediaDevices?.addEventListener('devicechange', list);
    return () => mediaDevices?.removeEventListener('devicechange', list);
  }, [round]);
  const named = devices.filter((device) => device.kind === kind && device.label && device.deviceId !== 'default');
  const options = [
    { value: '', label: 'System default' },
    ...named.map(({ deviceId, label }) => ({ value: deviceId, label })),
  ];
  return [options, () => setRound(round + 1)];
}
