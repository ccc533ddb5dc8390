import { configure } from '@testing-library/react';

// The default of one second is too short for a lazy chunk while other test files load on a small machine.
configure({ asyncUtilTimeout: 15_000 });
