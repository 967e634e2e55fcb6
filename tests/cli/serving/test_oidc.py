import pytest

from analyzer.cli.serving.oidc import is_allowed, load_oidc
from analyzer.errors import ConfigError
from analyzer.folders import data_folder

PROVIDER = """[auth]
redirect_uri = "http://localhost:8501/oauth2callback"
cookie_secret = "long and random"
client_id = "dashboard"
client_secret = "secret"
server_metadata_url = "https://login.example.org/.well-known/openid-configuration"
"""


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("[auth", "line 1|end of document"),
        ("", "no .auth. table"),
        ("[auth]\nclient_id = 'x'", "lacks redirect_uri, cookie_secret, client_secret"),
        (PROVIDER, "who may enter"),
        (PROVIDER + 'allowed = "*"', "who may enter"),
    ],
)
def test_mistakes_name_the_file(text, problem):
    (data_folder() / "oidc.toml").write_text(text)
    with pytest.raises(ConfigError, match=f"oidc.toml: .*({problem})"):
        load_oidc()


@pytest.mark.parametrize(
    ("claims", "admitted"),
    [
        ({"email": "Chief@Example.org"}, True),
        ({"email": "chief@example.org", "email_verified": False}, False),
        ({"email": "chief@example.org.example.net"}, False),
        ({"name": "chief@example.org"}, False),
    ],
)
def test_only_listed_addresses_enter(claims, admitted):
    assert is_allowed(claims, ["*@example.org"]) is admitted
