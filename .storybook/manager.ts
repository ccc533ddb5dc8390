import { addons } from 'storybook/manager-api';

// The add-ons' panel would cover the lower part of each story. The toolbar opens it.
addons.setConfig({ layout: { showPanel: false } });
