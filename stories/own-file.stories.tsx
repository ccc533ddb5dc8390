import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { films, FILMS_CREDIT } from './data/films';
import { OwnFile } from './own-file/own-file';
import { sample } from './own-file/sample';
import { Screen } from './parts/screen';

/** Papa Parse reads the file, `inferSchema` works out how its columns are written, and ChangeList does the rest. */
const meta = {
  title: 'Guides/Your own file',
  render: () => (
    <Screen
      title="Filter a file of your own"
      credit={`The sample is saved as a spreadsheet would. ${FILMS_CREDIT}`}
    >
      <OwnFile
        sample={sample}
        sampleView={{
          filter: ['and', ['lt', 'Budget', 5_000_000], ['gte', 'Released', '1990-01-01']],
          ordering: ['-Gross'],
          pageSize: 10,
        }}
      />
    </Screen>
  ),
} satisfies Meta;

export default meta;
type Story = StoryObj<typeof meta>;

/** In the sample, a budget is `$8,000,000` or `N/A`, and a date is `6/12/1998`. */
export const YourOwnFile: Story = {
  name: 'Your own file',
  async play({ canvas }) {
    const cheap = films
      .filter(({ budget, released }) => budget !== null && budget < 5_000_000 && released >= '1990')
      .sort((a, b) => (b.gross ?? 0) - (a.gross ?? 0));
    await expect(await canvas.findByText(`1–10 of ${cheap.length}`)).toBeVisible();
    await expect(canvas.getAllByRole('cell')[0]).toHaveTextContent(cheap[0]!.title!);
  },
};

const ORDERS = `Bestellungen 2024
Kunde;Bestellt;Betrag;Kunde
Müller;03.04.2024;1.250,00;Köln
Schäfer;01.05.2024;980,50;Zürich
Weiß;12.03.2024;12.400,00;Graz
`;

/** A German file in Windows-1252, with a title, a name used twice, and dates that only its locale settles. */
export const WithNotes: Story = {
  name: 'With notes',
  tags: ['!autodocs'],
  async play({ canvas, canvasElement, userEvent }) {
    const column = (at: number) =>
      [...canvasElement.querySelectorAll(`tbody td:nth-child(${at})`)].map((cell) => cell.textContent);

    await userEvent.upload(
      canvas.getByLabelText('Choose a file'),
      new File(['a,b\n"1,2\n3,4,5'], 'broken.csv'),
    );
    await expect(await canvas.findByText(/A quote on line 2 is not closed/)).toBeVisible();
    await expect(canvas.queryByRole('table')).toBeNull();

    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(
      new File([Uint8Array.from(ORDERS, (letter) => letter.charCodeAt(0))], 'orders.csv'),
    );
    canvasElement.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    const notes = await canvas.findByRole('list', { name: 'Notes' });
    await expect(notes).toHaveTextContent(
      /Windows-1252.*Bestellungen 2024.*Kunde \(2\).*month first.*choose the file’s locale/,
    );

    await userEvent.selectOptions(canvas.getByLabelText('File’s locale'), 'de');
    await expect(notes).toHaveTextContent('"03.04.2024" is read as 2024-04-03');
    await expect(column(2)).toEqual(['Apr 3, 2024', 'May 1, 2024', 'Mar 12, 2024']);
    await userEvent.click(canvas.getByRole('button', { name: 'Betrag' }));
    await waitFor(() => expect(column(1)).toEqual(['Schäfer', 'Müller', 'Weiß']));
  },
};
