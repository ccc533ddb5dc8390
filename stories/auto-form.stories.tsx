import type { Meta, StoryObj } from '@storybook/react-vite';
import bootstrap from 'bootstrap/dist/css/bootstrap.min.css?inline';
import { AutoForm, type WidgetProps } from 'changelist';
import { HttpError, schemaFromOptions, type FormSchema } from 'changelist/core';
import { expect, fn, screen, waitFor } from 'storybook/test';
import { directorId, serveDirectors } from './data/directors';
import { films, FILMS_CREDIT, filmSchema } from './data/films';
import screeningOptions from './data/screening-options.json';
import { RichText } from './parts/rich-text';
import { Screen } from './parts/screen';

const person = {
  type: 'relation',
  fields: { id: { type: 'integer' } },
  autocomplete: '/api/directors/',
} as const;

const schema = {
  id: { type: 'integer' },
  title: { type: 'text', required: true, maxLength: 200 },
  director: { ...person, nullable: true },
  genre: filmSchema.genre,
  released: { type: 'date', helpText: 'In the United States.' },
  rating: { ...filmSchema.rating, min: 1, max: 10 },
  review: { type: 'text', multiline: true },
} satisfies FormSchema;

const alien = films.find((film) => film.title === 'Alien')!;
const record = { ...alien, director: directorId(alien.director) };
const SLOW = { timeout: 10_000 };

/** Stands in for a server, which answers as REST Framework does. */
async function saveFilm({ title }: Record<string, unknown>) {
  await new Promise((resolve) => setTimeout(resolve, 300));
  if (films.some((film) => film.title === title))
    throw new HttpError(400, { title: ['A film with this title already exists.'] });
}

const meta = {
  title: 'Records/AutoForm',
  component: AutoForm,
  args: { schema, onSubmit: fn(saveFilm), style: { maxWidth: '32rem' } },
  argTypes: { schema: { control: false } },
  beforeEach: serveDirectors,
  decorators: (Story, { parameters }) => (
    <Screen title={parameters.heading ?? 'Edit a film'} credit={FILMS_CREDIT}>
      <Story />
    </Screen>
  ),
} satisfies Meta<typeof AutoForm>;

export default meta;
type Story = StoryObj<typeof meta>;

/** With a `record`, only what changed is sent. */
export const Edit: Story = {
  args: { record },
  async play({ canvas, userEvent, args }) {
    const director = () => canvas.getByRole('combobox', { name: 'Director' });
    await waitFor(() => expect(director()).toHaveValue('Ridley Scott'), SLOW);
    await userEvent.type(canvas.getByLabelText('Review'), 'In space, nobody hears the cat.');
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await canvas.findByText('Saved.', {}, SLOW);
    await expect(args.onSubmit).toHaveBeenLastCalledWith({ review: 'In space, nobody hears the cat.' });
  },
};

/** The form's own checks come first, then the server's. Focus goes to the first error. */
export const Create: Story = {
  parameters: { heading: 'Add a film' },
  args: { defaultValue: { released: '1979-05-25' } },
  async play({ canvas, userEvent }) {
    const title = canvas.getByLabelText('Title');
    await userEvent.click(canvas.getByRole('button', { name: 'Add' }));
    await waitFor(() => expect(title).toHaveFocus());
    await expect(title).toHaveAccessibleDescription('This field is required.');
    await userEvent.keyboard('Alien{Enter}');
    await waitFor(() => expect(title).toHaveAccessibleDescription(/already exists/), SLOW);
    await expect(title).toHaveValue('Alien');
  },
};

/** From what REST Framework answered to `OPTIONS`. `fields` adds what that does not say. */
export const FromOptions: Story = {
  name: 'From OPTIONS',
  parameters: { heading: 'Add a screening' },
  args: {
    schema: schemaFromOptions(screeningOptions, {
      fields: {
        film: { type: 'relation', fields: { id: { type: 'integer' } } },
        guests: { ...person, many: true },
        hall: { default: 1 },
        notes: { multiline: true },
        position: { readOnly: true },
      },
    }),
    widgets: { sources: { film: films } },
    defaultValue: { film: alien.id, on_sale: true },
    timeZone: 'Europe/Paris',
    onSubmit: fn(async ({ on_sale, starts }) => {
      if (on_sale && !starts)
        throw new HttpError(400, { non_field_errors: ['A screening needs a start before it goes on sale.'] });
    }),
  },
  async play({ canvas, userEvent, args }) {
    await userEvent.type(await canvas.findByRole('combobox', { name: 'Guests' }, SLOW), 'ridley');
    await userEvent.click(await screen.findByRole('option', { name: 'Ridley Scott' }, SLOW));
    await userEvent.keyboard('{Escape}');
    await userEvent.type(canvas.getByLabelText('Name'), 'Opening night{Enter}');
    await waitFor(() => expect(canvas.getByRole('alert')).toHaveFocus());
    await expect(args.onSubmit).toHaveBeenLastCalledWith({
      name: 'Opening night',
      film: alien.id,
      guests: [record.director],
      hall: 1,
      on_sale: true,
    });
  },
};

/** Tiptap edits one field. The same `widgets` on a `ChangelistProvider` would reach every form below it. */
export const RichTextEditor: Story = {
  name: 'Rich-text editor',
  args: {
    record: { ...record, review: '<p>A haunted house, in space.</p>' },
    fields: ['title', 'review'],
    widgets: { byField: { review: RichText } },
  },
  async play({ canvas, userEvent, args }) {
    const review = await canvas.findByRole('textbox', { name: 'Review' });
    await userEvent.click(canvas.getByText('Review'));
    await expect(review).toHaveFocus();
    await userEvent.keyboard(
      navigator.platform.startsWith('Mac') ? '{Meta>}a{/Meta}' : '{Control>}a{/Control}',
    );
    await userEvent.click(canvas.getByRole('button', { name: 'Bold' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await canvas.findByText('Saved.', {}, SLOW);
    await expect(args.onSubmit).toHaveBeenLastCalledWith({
      review: '<p><strong>A haunted house, in space.</strong></p>',
    });
  },
};

function BootstrapSelect({ value, onChange, choices = [], inputProps }: WidgetProps) {
  return (
    <select
      {...inputProps}
      className={inputProps['aria-invalid'] ? 'form-select is-invalid' : 'form-select'}
      value={String(value ?? '')}
      onChange={({ target }) => onChange(choices[target.selectedIndex - 1]?.value)}
    >
      <option value="">Choose…</option>
      {choices.map(({ value, label }) => (
        <option key={String(value)} value={String(value)}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** Bootstrap's own style sheet, its classes on the parts, and its select for every field with choices. */
export const Bootstrap: Story = {
  // Its style sheet would restyle the other stories on the page.
  tags: ['!autodocs'],
  args: {
    record,
    fields: ['title', 'genre', 'released', 'rating', 'review'],
    className: 'card card-body d-grid',
    classNames: {
      label: 'form-label mb-1',
      input: 'form-control',
      invalidInput: 'is-invalid',
      help: 'form-text mt-0',
      error: 'invalid-feedback d-block mt-0',
      errors: 'alert alert-danger mb-0',
      submit: 'btn btn-primary',
    },
    widgets: { byType: { choice: BootstrapSelect } },
  },
  render: (args) => (
    <div style={{ colorScheme: 'light' }}>
      <style>{bootstrap}</style>
      <AutoForm {...args} />
    </div>
  ),
  async play({ canvas, userEvent }) {
    const rating = canvas.getByLabelText('IMDb rating');
    await userEvent.selectOptions(canvas.getByLabelText('Genre'), 'Drama');
    await userEvent.clear(rating);
    await userEvent.type(rating, '11{Enter}');
    await expect(rating).toHaveClass('form-control', 'is-invalid');
    await expect(
      canvas.getByText('The most allowed is 10.', { selector: '.invalid-feedback *' }),
    ).toHaveStyle({ color: 'rgb(220, 53, 69)' });
    await expect(canvas.getByLabelText('Genre')).toHaveValue('Drama');
  },
};
