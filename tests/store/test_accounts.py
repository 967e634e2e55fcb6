import pytest

from analyzer.errors import ConfigError
from analyzer.store import accounts

PASSWORD = "ladders and hoses"


@pytest.fixture
def token(store):
    accounts.save_account(store, "Chief  Núñez", PASSWORD)
    return accounts.sign_in(store, "chief núñez ", PASSWORD, now_s=0)


def test_a_sign_in_names_its_user_until_it_runs_out(store, token):
    assert accounts.signed_in_name(store, token, now_s=86_400) == "Chief Núñez"
    assert accounts.signed_in_name(store, token, now_s=accounts.SIGN_IN_LASTS_S) is None
    assert accounts.sign_in(store, "Chief Núñez", "something else", now_s=0) is None
    assert accounts.sign_in(store, "Nobody\0", PASSWORD, now_s=0) is None
    with store.read() as db:
        kept = str(db.execute(accounts.accounts.join(accounts.sign_ins).select()).all())
    assert PASSWORD not in kept
    assert token not in kept


@pytest.mark.parametrize(
    "change",
    [
        lambda store: accounts.save_account(store, "Chief Núñez", "a new password"),
        lambda store: accounts.remove_account(store, "Chief Núñez"),
    ],
)
def test_a_new_password_or_removal_signs_the_user_out(store, token, change):
    change(store)
    assert accounts.signed_in_name(store, token, now_s=1) is None


@pytest.mark.parametrize(
    ("name", "password"), [("Chief", "short"), (" ", PASSWORD), ("a\x1b", PASSWORD)]
)
def test_unfit_names_and_passwords_are_refused(store, name, password):
    with pytest.raises(ConfigError):
        accounts.save_account(store, name, password)
    assert accounts.account_names(store) == []
