import { SchemeGuard } from 'changelist';
import { defineRoutes, secureRoutes } from 'changelist/core';
import 'changelist/styles.css';

const routes = defineRoutes({ films: '/films/', checkout: '/checkout/<int:id>/' });
const secure = secureRoutes(routes, { checkout: 'https' });

export function Example() {
  return (
    <SchemeGuard routes={secure}>
      <main>The app</main>
    </SchemeGuard>
  );
}
