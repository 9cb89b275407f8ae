import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';

interface CommonProps {
  readonly onClick: (event: MouseEvent) => void;
  readonly disabled?: boolean;
  /** Makes it a button that stays down. */
  readonly pressed?: boolean;
  readonly class?: string;
}

interface ButtonProps extends CommonProps {
  readonly children: ComponentChildren;
  readonly icon?: LucideIcon;
  readonly title?: string;
  /** For the one thing that most people came to do. */
  readonly primary?: boolean;
}

export function Button({ children, icon: Icon, primary, pressed, class: extra, ...rest }: ButtonProps): JSX.Element {
  return (
    <button type="button" class={`button ${primary ? 'primary' : ''} ${extra ?? ''}`} aria-pressed={pressed} {...rest}>
      {Icon && <Icon size={16} />}
      <span>{children}</span>
    </button>
  );
}

interface IconButtonProps extends CommonProps {
  readonly icon: LucideIcon;
  readonly label: string;
}

export function IconButton({ icon: Icon, label, pressed, class: extra, ...rest }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`icon-button ${extra ?? ''}`}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      {...rest}
    >
      <Icon size={17} />
    </button>
  );
}
