import pytest


def figure(page, label):
    text = page.locator(".tiles div", has_text=label).locator("dd").inner_text()
    return float(text.replace("\u202f", "").split()[0])


def pick(page, text):
    page.fill("#picker", text)
    page.keyboard.press("Enter")


def test_life_by_keyboard_with_its_working_and_a_link(visit):
    page = visit("life.html")
    page.focus("#picker")
    page.keyboard.type("6207")
    for key in ("ArrowDown", "Enter"):
        page.keyboard.press(key)
    for text in ("2800 N", "1,6", "650"):
        page.keyboard.press("Tab")
        page.keyboard.type(text)
    assert page.input_value("#picker") == "TPI 6207"
    # TPI's own example rounds Y, and gets P = 3.94 kN.
    assert figure(page, "Equivalent load") == pytest.approx(3.94, rel=0.01)
    assert figure(page, "Basic life") == pytest.approx((25.7 / 3.94) ** 3 / 650e-6 / 60, rel=0.03)
    assert "X·Fr + Y·Fa" in page.inner_text(".working")
    result = page.inner_text("#result")
    page.click("#share")
    page.reload()
    assert page.inner_text("#result") == result


def test_modified_life_warnings_and_refusals(visit):
    page = visit("life.html?bearing=tpi-6207&radial=2.8&speed=650&reliability=99")
    assert figure(page, "Modified") == pytest.approx(figure(page, "Basic life") / 4, rel=0.01)
    page.fill("#viscosity_40", "15")
    assert "needs the running temperature" in page.inner_text("#result")
    page.fill("#temperature", "140 F")
    assert "too low for a full film" in page.inner_text("#result")
    page.fill("#speed", "20000")
    assert "above the speed limit" in page.inner_text("#result")
    page.fill("#radial", "3 furlongs")
    assert "Radial load Fr: “furlongs” is not a unit" in page.inner_text("#result")
    page.fill("#radial", "3")
    page.fill("#axial", "1")
    pick(page, "NU205")
    assert "rated for radial load only" in page.inner_text("#result")


def test_a_withheld_rating_is_refused_with_its_candidates(local, db):
    [row] = db.rows(
        """FROM findings WHERE resolution = 'withheld' AND field = 'dynamic_rating_kn'
        AND expected IS NOT NULL LIMIT 1"""
    )
    page = local(f"life.html?bearing={row.bearing_id}&radial=1&speed=100")
    assert row.expected in page.inner_text("#result")
    assert "--dynamic-rating" in page.inner_text("#result code")
    assert page.locator(".tiles").count() == 0


def test_selection_leads_to_each_bearings_working(visit):
    page = visit("select.html")
    for name, text in {"radial": "2.8", "speed": "650", "life": "19000", "bore": "35"}.items():
        page.fill(f"#{name}", text)
    assert page.locator("[data-id=tpi-6007]").count() == 0
    page.click("summary:has-text('maker')")
    page.select_option("#vendor", "TPI")
    page.fill("#life", "9e9")
    assert "The nearest is" in page.inner_text("#result")
    page.fill("#life", "19000")
    page.locator("[data-id=tpi-6207]").get_by_role("link", name="working").click()
    page.wait_for_selector(".tiles")
    assert figure(page, "Basic life") == pytest.approx((25.7 / 2.8) ** 3 / 650e-6 / 60, rel=0.005)


def test_fits_give_general_bearings_printed_example(visit):
    page = visit("fits.html")
    pick(page, "nbc 6203")
    page.fill("#radial", "0.5")
    page.select_option("#method", "General Bearing")
    shaft, housing = (page.inner_text(f"#{seat}-seat").split() for seat in ("shaft", "housing"))
    assert {"h5", "0.6693", "0.6690"} <= set(shaft)
    assert {"H6", "1.5754", "1.5748"} <= set(housing)
    page.click("summary")
    page.select_option("#shaft", "g6")
    page.reload()
    assert "It will creep" in page.inner_text("#result")
    pick(page, "LM11749/LM11710")
    assert "by application" in page.inner_text("#result")


def test_comparing_up_to_four(visit):
    page = visit("index.html?q=25x52x15")
    boxes = page.locator("#result input")
    for index in range(4):
        boxes.nth(index).check()
    assert boxes.nth(4).is_disabled()
    page.click("#compare")
    page.wait_for_selector(".comparison")
    pick(page, "tpi 6207")
    assert "Remove one" in page.inner_text("#result")
    page.get_by_role("button", name="Remove").first.click()
    bores = page.locator("tr.differs", has_text="Bore d").locator("td").all_inner_texts()
    assert bores == ["25", "25", "25", "35"]


def test_a_link_made_by_hand_means_what_it_says(local):
    page = local("life.html?bearing=TPI 6207&radial=2.8&speed=650&ep=0&lubricant=grease")
    assert figure(page, "Basic life") == pytest.approx((25.7 / 2.8) ** 3 / 650e-6 / 60, rel=0.005)
    assert not page.is_checked("[name=ep]")
    assert page.locator("#form .callout").count() == 0
    page = local("fits.html?bearing=nbc-6203&radial=0.5&rotating=Outer&build=welded")
    assert page.input_value("#rotating") == "outer"
    assert "“welded”, is not a choice" in page.inner_text("#form .callout")
