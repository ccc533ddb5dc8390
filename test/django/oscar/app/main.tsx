import { ChangeList } from 'changelist';
import { createResource } from 'changelist/core';
import 'changelist/styles.css';
import { createRoot } from 'react-dom/client';
import '../../../../stories/page.css';

const orders = createResource({ url: '/api/orders/' });
const nestedOrders = createResource({ url: '/api/nested-orders/' });
const flatOrders = createResource({ url: '/api/flat-orders/' });
const customers = createResource({ url: '/api/customers/' });
const regulars = createResource({ url: '/api/regulars/' });
// The allow-list has no `currency`, but the serializer sends it.
const withEmail = ['number', 'user', 'user__email', 'currency'];

const pages = {
  '/orders/': <ChangeList source={orders} inUrl />,
  '/orders-in-tokyo/': <ChangeList source={orders} timeZone="Asia/Tokyo" inUrl />,
  '/emails/': <ChangeList source={orders} columns={withEmail} inUrl />,
  '/nested-emails/': <ChangeList source={nestedOrders} columns={withEmail} inUrl />,
  '/flat-emails/': <ChangeList source={flatOrders} columns={withEmail} inUrl />,
  '/customers/': <ChangeList source={customers} inUrl />,
  '/regulars/': <ChangeList source={regulars} columns={['username', 'orders__count']} inUrl />,
};

createRoot(document.getElementById('root')).render(pages[location.pathname]);
