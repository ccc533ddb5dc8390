import { ChangelistProvider, type Components, type IconName } from 'changelist';
import { clsx } from 'clsx';
import { Command } from 'cmdk';
import * as Lucide from 'lucide-react';
import { Checkbox, Select } from 'radix-ui';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';

// In an app that has shadcn/ui, its own components take the place of these classes.
const RING = 'outline-none focus-visible:border-ring focus-visible:ring-3 focus-visible:ring-ring/50';
const FIELD = `${RING} min-h-9 min-w-0 rounded-md border border-input bg-background px-3 text-sm shadow-xs placeholder:text-muted-foreground disabled:opacity-50 aria-invalid:border-destructive`;
const PRESSABLE = `${RING} inline-flex min-h-9 shrink-0 items-center justify-center gap-1.5 rounded-md text-sm font-medium disabled:opacity-50 aria-disabled:opacity-50`;
const PANEL = 'rounded-md border border-border bg-popover text-popover-foreground shadow-md';
const ITEM = 'flex cursor-default items-center gap-2 rounded-sm px-2 py-1.5 text-sm outline-none';

const BUTTONS = {
  solid: `${PRESSABLE} bg-primary px-3 text-primary-foreground hover:bg-primary/90 data-dangerous:bg-destructive`,
  outline: `${PRESSABLE} border border-input bg-background px-3 shadow-xs hover:bg-accent data-dangerous:text-destructive`,
  ghost: `${PRESSABLE} px-3 hover:bg-accent`,
  icon: `${PRESSABLE} w-8 text-muted-foreground hover:bg-accent data-[part=handle]:w-6`,
  select: `${FIELD} inline-flex items-center justify-between gap-2 text-start data-empty:text-muted-foreground`,
  plain: undefined,
};

const ICONS: Partial<Record<IconName, Lucide.LucideIcon>> = {
  add: Lucide.Plus,
  back: Lucide.ChevronLeft,
  bookmark: Lucide.Bookmark,
  check: Lucide.Check,
  close: Lucide.X,
  columns: Lucide.Columns3,
  copy: Lucide.Copy,
  down: Lucide.ArrowDown,
  forward: Lucide.ChevronRight,
  grip: Lucide.GripVertical,
  group: Lucide.Brackets,
  more: Lucide.Ellipsis,
  redo: Lucide.Redo2,
  undo: Lucide.Undo2,
  up: Lucide.ArrowUp,
  warning: Lucide.TriangleAlert,
};

const components: Components = {
  Button: ({ variant, as: Element = 'button', className, children, ...props }) => (
    <Element {...props} className={clsx(BUTTONS[variant], className) || undefined}>
      {children}
      {variant === 'select' && <Lucide.ChevronsUpDown className="size-4 shrink-0 opacity-50" />}
    </Element>
  ),
  Input: ({ className, ...props }) => <input {...props} className={clsx(FIELD, className)} />,
  Textarea: ({ className, ...props }) => (
    <textarea {...props} className={clsx(FIELD, 'w-full py-2', className)} />
  ),
  Select: ({ options, value, placeholder, disabled, onChange, ...props }) => (
    // Rendered before the list closes and drops the focus, which would end the draft of a strict builder.
    <Select.Root value={value} disabled={disabled} onValueChange={(next) => flushSync(() => onChange(next))}>
      <Select.Trigger {...props} className={BUTTONS.select}>
        <Select.Value placeholder={placeholder} />
        <Lucide.ChevronDown className="size-4 shrink-0 opacity-50" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper" sideOffset={4} className={clsx(PANEL, 'z-50 max-h-80 min-w-32')}>
          <Select.Viewport className="p-1">
            {options.map((option) => (
              <Select.Item
                key={option.value}
                value={option.value}
                className={clsx(ITEM, 'data-highlighted:bg-accent')}
              >
                <Select.ItemText>{option.label}</Select.ItemText>
                <Select.ItemIndicator className="ms-auto">
                  <Lucide.Check className="size-4" />
                </Select.ItemIndicator>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  ),
  Checkbox: ({ checked, onChange, ...props }) => (
    <Checkbox.Root
      {...props}
      checked={props['aria-checked'] === 'mixed' ? 'indeterminate' : checked}
      onCheckedChange={(next) => onChange(next === true)}
      className={clsx(
        RING,
        'grid size-4 place-content-center rounded-sm border border-input text-primary-foreground shadow-xs aria-checked:bg-primary aria-[checked=mixed]:bg-primary',
      )}
    >
      <Checkbox.Indicator>
        {checked ? <Lucide.Check className="size-3.5" /> : <Lucide.Minus className="size-3.5" />}
      </Checkbox.Indicator>
    </Checkbox.Root>
  ),
  Chip: ({ label, invalid, removeProps, ...props }) => (
    <span
      {...props}
      className={clsx(
        'inline-flex items-center rounded-md ps-2 text-xs font-medium',
        invalid ? 'bg-destructive text-background' : 'bg-secondary',
      )}
    >
      {label}
      <button {...removeProps} className={clsx(RING, 'grid size-6 place-content-center rounded-md')}>
        <Lucide.X className="size-3" />
      </button>
    </span>
  ),
  Picker: ({ label, options, query, onQueryChange, onPick, inputProps }) => (
    <Command label={inputProps['aria-label']} shouldFilter={false} className="flex min-h-0 flex-col">
      <div className="flex items-center gap-2 border-b border-border px-3">
        <Lucide.Search className="size-4 opacity-50" />
        <Command.Input
          {...inputProps}
          value={query}
          onValueChange={onQueryChange}
          className="h-9 w-full text-sm outline-none"
        />
      </div>
      <Command.List label={label} className="overflow-y-auto p-1">
        {options.map(({ value, selected, content }) => (
          <Command.Item
            key={value}
            value={value}
            aria-checked={selected}
            onSelect={() => onPick(value)}
            className={clsx(ITEM, 'aria-selected:bg-accent')}
          >
            {content}
          </Command.Item>
        ))}
      </Command.List>
    </Command>
  ),
  Popover: (props) => <div {...props} className={PANEL} />,
  Icon({ name, children }) {
    const Icon = ICONS[name];
    return Icon ? <Icon className="size-4" /> : children;
  },
  Table: (props) => <table {...props} className="text-sm" />,
  TableHead: (props) => <thead {...props} className="border-b border-border" />,
  TableBody: (props) => <tbody {...props} className="divide-y divide-border" />,
  TableRow: (props) => <tr {...props} className="hover:bg-muted/50" />,
  TableHeaderCell: (props) => <th {...props} className="h-10 px-3 font-medium" />,
  TableCell: (props) => <td {...props} className="px-3 py-2" />,
};

/** The variables in shadcn.css colour what is no control: frames, notes and badges. */
export function ShadcnKit({ children }: { children: ReactNode }) {
  return <ChangelistProvider components={components}>{children}</ChangelistProvider>;
}
