import io
import json
import zipfile

from analyzer.reports.corrections import count_pairs, load_corrections, pairs_zip
from analyzer.store.reviews import record_correction


def test_pairs_hold_the_last_words_of_each_corrected_clip(store, put_traffic):
    put_traffic(None, "pass", "pass", clip=b"sound")
    put_traffic(None, "pass")
    with store.write() as db:
        record_correction(db, 1, "text", "first try", "Chief Lee")
        record_correction(db, 1, "text", "Engine 1 on scene", "Captain Ito")
        record_correction(db, 2, "sender", "Medic 7", "Chief Lee")
        record_correction(db, 3, "text", "typed, so it has no audio", "Chief Lee")
        assert count_pairs(db) == 1
        assert [each.before for each in load_corrections(db)][-2:] == [
            "first try",
            "Engine 1 line 0",
        ]
        archive = zipfile.ZipFile(io.BytesIO(pairs_zip(db)))
    pair = json.loads(archive.read("metadata.jsonl"))
    assert (pair["text"], pair["first_heard"]) == ("Engine 1 on scene", "Engine 1 line 0")
    assert archive.read(pair["file_name"]) == b"sound"
