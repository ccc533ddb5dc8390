import { createRoot } from 'react-dom/client';
import { Films } from './readme';

createRoot(document.getElementById('root')!).render(<Films />);
