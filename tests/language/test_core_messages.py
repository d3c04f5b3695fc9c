"""Finished English messages are matched to templates, and put together again in another language."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldsift.algorithms.framework.core_messages import MessageTranslator

FRENCH = {
    "{0} must be greater than 0, not {1}.": "{0} doit dépasser 0, et non {1}.",
    "The depth": "La profondeur",
    "{0} Or give the cut-off wavelength.": "{0} Ou donnez la coupure.",
    "The grid is already {0}. {1} {2}": "La grille est déjà {0}. {1} {2}",
    "Check the input.": "Vérifiez l'entrée.",
    "No column is named '{0}' in {1}.": "{1} n'a pas de colonne '{0}'.",
    "The grid has {0} spike{1}.": "Pics : {0}{1}.",
    "{0} of {1}": "{0} de {1}",
    "Tilt": "Inclinaison",
    "Residual {0}": "Résidu {0}",
}
translate = MessageTranslator(FRENCH, FRENCH.get).translate


@pytest.mark.parametrize(
    ("english", "french"),
    [
        ("The depth must be greater than 0, not -1.5.", "La profondeur doit dépasser 0, et non -1.5."),
        (
            "the depth must be greater than 0, not 0. Or give the cut-off wavelength.",
            "La profondeur doit dépasser 0, et non 0. Ou donnez la coupure.",
        ),
        ("The grid has 12 spikes. Check the input.", "Pics : 12. Vérifiez l'entrée."),
        ("No column is named 'The depth' in wells.csv.", "wells.csv n'a pas de colonne 'The depth'."),
        (
            "The grid is already 5. The grid has 2 spikes. Check the input.",
            "La grille est déjà 5. Pics : 2. Vérifiez l'entrée.",
        ),
        ("a.csv, Tilt: the depth.", "a.csv, Inclinaison: La profondeur."),
        ("Tilt of Residual 3 km", "Inclinaison de Résidu 3 km"),
        ("Disk quota exceeded. Check the input.", "Disk quota exceeded. Vérifiez l'entrée."),
        ("the north end of the lake", "the north end of the lake"),
    ],
)
def test_a_message_is_translated_with_what_it_quotes(english, french):
    assert translate(english) == french


@given(st.text(st.characters(blacklist_categories=["Cs"], blacklist_characters="'"), max_size=30))
def test_a_users_text_comes_through_unchanged(name):
    assert translate(f"No column is named '{name}' in a.csv.") == f"a.csv n'a pas de colonne '{name}'."
