import Add from '@mui/icons-material/Add';
import ArrowDownward from '@mui/icons-material/ArrowDownward';
import ArrowDropDown from '@mui/icons-material/ArrowDropDown';
import ArrowUpward from '@mui/icons-material/ArrowUpward';
import BookmarkBorder from '@mui/icons-material/BookmarkBorder';
import Cancel from '@mui/icons-material/Cancel';
import ChevronLeft from '@mui/icons-material/ChevronLeft';
import ChevronRight from '@mui/icons-material/ChevronRight';
import Close from '@mui/icons-material/Close';
import DragIndicator from '@mui/icons-material/DragIndicator';
import MoreHoriz from '@mui/icons-material/MoreHoriz';
import Search from '@mui/icons-material/Search';
import ViewColumnOutlined from '@mui/icons-material/ViewColumnOutlined';
import * as Mui from '@mui/material';
import { ChangelistProvider, type Components, type IconName } from 'changelist';
import type { ReactNode } from 'react';

const ICONS: Partial<Record<IconName, typeof Add>> = {
  add: Add,
  back: ChevronLeft,
  bookmark: BookmarkBorder,
  close: Close,
  columns: ViewColumnOutlined,
  down: ArrowDownward,
  forward: ChevronRight,
  grip: DragIndicator,
  more: MoreHoriz,
  up: ArrowUpward,
};

// MUI goes by the prop. A button that keeps the focus has `aria-disabled`, and a disabled filter has a fieldset.
const BUTTON = {
  minHeight: 40,
  '&[aria-disabled="true"]': { opacity: 0.5, cursor: 'not-allowed' },
  'fieldset:disabled &': { opacity: 0.5, pointerEvents: 'none' },
};
const ICON_BUTTON = { ...BUTTON, borderRadius: 1 };

const VARIANTS = { solid: 'contained', outline: 'outlined', ghost: 'text', select: 'outlined' } as const;

const components: Components = {
  Button({ variant, as = 'button', ...props }) {
    if (variant === 'plain') return <button {...props} />;
    if (variant === 'icon')
      return <Mui.IconButton size="small" {...props} color="default" sx={ICON_BUTTON} />;
    const isSelect = variant === 'select';
    const isDangerous = 'data-dangerous' in props && props['data-dangerous'] !== undefined;
    const color = variant === 'solid' || variant === 'outline' ? 'primary' : 'inherit';
    return (
      <Mui.Button
        {...props}
        component={as}
        variant={VARIANTS[variant]}
        color={isDangerous ? 'error' : color}
        endIcon={isSelect && <ArrowDropDown color="action" />}
        sx={[
          { ...BUTTON, minWidth: 40, gap: 0.5 },
          isSelect && {
            typography: 'body1',
            textTransform: 'none',
            borderColor: 'action.disabled',
            justifyContent: 'space-between',
            '& .MuiButton-endIcon': { marginInlineStart: 0.5 },
          },
        ]}
      />
    );
  },
  Input: ({ ref, value, disabled, onChange, type, ...props }) => (
    <Mui.OutlinedInput
      size="small"
      type={type}
      value={value}
      disabled={disabled}
      error={props['aria-invalid'] === true}
      startAdornment={type === 'search' && <Search color="action" sx={{ marginInlineEnd: 1 }} />}
      inputRef={ref}
      inputProps={{ ...props, onChange }}
    />
  ),
  Textarea: ({ value, rows, ...props }) => (
    <Mui.OutlinedInput fullWidth multiline size="small" value={value} rows={rows} inputProps={props} />
  ),
  Select: ({ options, value, placeholder, disabled, onChange, ...props }) => (
    <Mui.Select
      size="small"
      displayEmpty
      value={value}
      disabled={disabled}
      renderValue={() => options.find((option) => option.value === value)?.label ?? placeholder}
      onChange={(event) => onChange(event.target.value)}
      SelectDisplayProps={props}
    >
      {options.map((option) => (
        <Mui.MenuItem key={option.value} value={option.value}>
          {option.label}
        </Mui.MenuItem>
      ))}
    </Mui.Select>
  ),
  Checkbox: ({ checked, onChange, ...input }) => (
    <Mui.Checkbox
      sx={{ p: 0 }}
      checked={checked}
      indeterminate={input['aria-checked'] === 'mixed'}
      onChange={(_, is) => onChange(is)}
      slotProps={{ input }}
    />
  ),
  Chip: ({ label, invalid, removeProps, ...props }) => (
    <Mui.Chip
      {...props}
      color={invalid ? 'error' : 'default'}
      label={
        <>
          {label}
          <Mui.IconButton size="small" edge="end" {...removeProps} color="default">
            <Cancel fontSize="small" />
          </Mui.IconButton>
        </>
      }
    />
  ),
  Picker: function Picker({ label, options, query, onQueryChange, onPick, inputProps }) {
    const { getRootProps, getInputProps, getListboxProps, getOptionProps } = Mui.useAutocomplete({
      open: true,
      autoHighlight: true,
      value: null,
      options,
      filterOptions: (all) => all,
      getOptionKey: (option) => option.value,
      inputValue: query,
      onInputChange: (_, text, reason) => reason === 'input' && onQueryChange(text),
      onChange: (_, option) => option && onPick(option.value),
    });
    const { ref, ...search } = getInputProps();
    return (
      // MUI's click handler would focus the search box, which a pick has closed.
      <Mui.Stack {...getRootProps()} onClick={undefined} sx={{ minHeight: 0 }}>
        <Mui.OutlinedInput
          size="small"
          sx={{ m: 1 }}
          inputRef={ref}
          inputProps={{ ...search, ...inputProps }}
        />
        <Mui.List
          {...getListboxProps()}
          aria-labelledby={undefined}
          aria-label={label}
          sx={{ overflow: 'auto', pt: 0 }}
        >
          {options.map((option, index) => {
            const { key, ...props } = getOptionProps({ option, index });
            return (
              <Mui.ListItem
                key={key}
                {...props}
                aria-selected={option.selected}
                sx={{
                  gap: 1,
                  cursor: 'pointer',
                  textAlign: 'start',
                  typography: 'body1',
                  '&.Mui-focused': { bgcolor: 'action.focus' },
                }}
              >
                {option.content}
              </Mui.ListItem>
            );
          })}
        </Mui.List>
      </Mui.Stack>
    );
  },
  Popover: (props) => <Mui.Paper elevation={8} {...props} />,
  Icon({ name, children }) {
    const Icon = ICONS[name];
    return Icon ? <Icon fontSize="small" /> : children;
  },
  Table: (props) => <Mui.Table size="small" {...props} />,
  TableHead: Mui.TableHead,
  TableBody: Mui.TableBody,
  TableRow: (props) => <Mui.TableRow hover {...props} />,
  TableHeaderCell: (props) => <Mui.TableCell component="th" {...props} />,
  TableCell: (props) => <Mui.TableCell sx={{ textAlign: 'start' }} {...props} />,
};

/** Put it inside MUI's ThemeProvider. The variables colour what is no control: frames, notes and badges. */
export function MuiKit({ children }: { children: ReactNode }) {
  const { palette, shape } = Mui.useTheme();
  const variables = {
    '--cl-surface': palette.background.paper,
    '--cl-text': palette.text.primary,
    '--cl-muted': palette.text.secondary,
    '--cl-hover': palette.action.focus,
    '--cl-line': palette.divider,
    '--cl-accent': palette.primary[palette.mode === 'dark' ? 'main' : 'dark'],
    '--cl-danger': palette.error.main,
    '--cl-radius': `${shape.borderRadius}px`,
    '--cl-control-height': '40px',
  };
  return (
    <ChangelistProvider components={components}>
      {/* On the root, so that they reach a dialog's portal. */}
      <Mui.GlobalStyles styles={{ ':root': variables }} />
      {children}
    </ChangelistProvider>
  );
}
