import { ChangelistProvider, useMediaUrl } from 'changelist';
import 'changelist/styles.css';

function Programme() {
  const mediaUrl = useMediaUrl();
  return <a href={mediaUrl(null, 'programme.pdf')}>Programme</a>;
}

export function Example() {
  // To take them from Django's json_script, give settings={readSettings()}.
  return (
    <ChangelistProvider locale="en-GB" settings={{ MEDIA_URL: '/media/' }}>
      <Programme />
    </ChangelistProvider>
  );
}
