from datetime import timedelta

from django.contrib.auth.models import User
from django.utils import timezone
from oauth2_provider.contrib.rest_framework import OAuth2Authentication, TokenHasReadWriteScope
from oauth2_provider.models import AccessToken

from ..web.site import SiteTestCase


class OAuthToolkitTests(SiteTestCase):
    def test_a_token_that_may_only_read_can_post_a_filter(self):
        self.serve(authentication_classes=[OAuth2Authentication], permission_classes=[TokenHasReadWriteScope])
        expires = timezone.now() + timedelta(hours=1)
        AccessToken.objects.create(user=User.objects.create(), token="ok", scope="read", expires=expires)

        def post(token):
            headers = {"Authorization": f"Bearer {token}"}
            return self.client.post(
                "/films/query/", {"filter": ["gt", "id", 2]}, "application/json", headers=headers
            )

        self.assertEqual(self.ids(post("ok")), [3])
        self.assertEqual(post("wrong").status_code, 401)
        with self.settings(DATA_UPLOAD_MAX_MEMORY_SIZE=10):
            self.assertRefused(post("ok"), "filter", "10 bytes")
