import { useBrowserSheet } from "../support/browser";

const visit = useBrowserSheet();

const saved = (sheet) => sheet.page.evaluate(() => localStorage.getItem("mechcells.workbook"));
const shows = (sheet, selector, text) => sheet.page.locator(selector, { hasText: text }).first().waitFor();

describe("the browser sheet", () => {
  it("opens on live examples, and calculates what is typed", async () => {
    const sheet = await visit();
    expect(await sheet.value("B8")).toBe(3);
    expect(Math.round(await sheet.value("B12"))).toBe(65_409);
    await sheet.type("B11", "5600");
    expect(Math.round(await sheet.value("B12"))).toBe(8176); // twice the load, an eighth of the life

    await sheet.type("E1", '=BELT_V_COUNT("10 hp", 1750, 188, 280, "B112", 1.3)');
    await sheet.type("E2", '=BEARING_L10H("6308", 2800, 800)');
    await sheet.type("E3", '=FATIGUE_SNREAL(12.9, 120, "torsion", "ground", 0.999, , 0.92)');
    expect((await sheet.values("E1:E3")).flat().map(Math.round)).toEqual([3, 65_409, 155]);
  });

  it("shows an error in a circular reference, until it is broken", async () => {
    const sheet = await visit();
    await sheet.type("E1", "=E2+1");
    await sheet.type("E2", "=E1*2");
    expect(await sheet.values("E1:E2")).toEqual([[{ error: "#REF!" }], [{ error: "#REF!" }]]);
    await sheet.type("E2", "4");
    expect(await sheet.value("E1")).toBe(5);
  });

  it("completes a name with our help, spills, and shows an error's message", async () => {
    const sheet = await visit();
    await sheet.startTyping("E1", "=BELT_V_COU");
    await shows(sheet, "li", /BELT_V_COUNT.*belts/);
    await sheet.page.keyboard.press("Tab");
    await shows(sheet, "span", "small_diameter");
    await sheet.page.keyboard.type('{"10 hp";"10 hq"}, 1750, 188, 280, "B112", 1.3)\n');
    expect(await sheet.values("E1:E2")).toEqual([[3], [{ error: "#VALUE!" }]]);

    await sheet.select("E2");
    await shows(sheet, "#message.error", /power is "10 hq".*Did you mean "hp"/);
    await sheet.select("E1");
    await shows(sheet, "#message:not(.error)", "Type =BELT_");
  });

  it("keeps what was typed over a reload, with spills and messages", async () => {
    const sheet = await visit();
    await sheet.type("B5", "20 hp");
    const before = await sheet.values("A1:J29");
    await sheet.type("L1", "last word");
    await sheet.reload();
    expect(await sheet.value("L1")).toBe("last word");
    expect(await sheet.values("A1:J29")).toEqual(before);
    expect(before[4][1]).toBe("20 hp");
    await sheet.select("B17");
    await shows(sheet, "#message", 'power is "10 kg"');
  });

  it.each([
    ["cannot be read", "{ not JSON"],
    ["from a newer MechCells", '{"version":2,"workbook":{}}'],
  ])("leaves alone a saved state that is %s, until asked to set it aside", async (notice, state) => {
    const sheet = await visit({ saved: state });
    await sheet.type("E1", "1");
    await sheet.reload();
    await shows(sheet, "#notice", notice);
    expect(await saved(sheet)).toBe(state);

    await sheet.page.locator("#notice button").click();
    expect(JSON.parse(await saved(sheet)).version).toBe(1);
    expect(await sheet.page.evaluate(() => Object.values(localStorage))).toContain(state);
  });

  it("does not save over another tab's work", async () => {
    const first = await visit();
    const second = await first.anotherTab();
    await second.type("E1", "second tab");
    await second.page.waitForFunction(() => localStorage.getItem("mechcells.workbook"));
    await first.page.bringToFront();
    await first.type("E1", "first tab");
    await shows(first, "#notice", "Another tab");
    expect(await saved(first)).toContain("second tab");
  });
});

describe("the browser sheet in Portuguese", () => {
  it("has its examples, help and messages in Portuguese, and takes semicolons", async () => {
    const sheet = await visit({ locale: "pt-BR" });
    expect(await sheet.value("A8")).toBe("Número de correias");
    await sheet.type("E1", '=BELT_V_COUNT(7,46; 1750; 188; 280; "B112"; 1,3)');
    expect(await sheet.value("E1")).toBe(3);
    await sheet.select("B17");
    await shows(sheet, "#message", 'potência é "10 kg"');
    await sheet.startTyping("E2", "=BELT_V_COU");
    await shows(sheet, "li", /BELT_V_COUNT.*correias/);
  });

  it("reads either decimal mark, typed, edited or pasted", async () => {
    const sheet = await visit({ locale: "pt-BR", permissions: ["clipboard-read", "clipboard-write"] });
    const typed = ["7,5", "7.5", "1.500", "1,125", "0.125"];
    for (const [index, text] of typed.entries()) await sheet.type(`E${index + 1}`, text);
    expect((await sheet.values("E1:E5")).flat()).toEqual([7.5, 7.5, 1500, 1.125, 0.125]);

    await sheet.select("E4");
    for (const key of ["F2", "End", "Backspace", "6", "Enter"]) await sheet.page.keyboard.press(key, { delay: 50 });
    expect(await sheet.value("E4")).toBe(1.126);

    await sheet.page.evaluate(() => navigator.clipboard.writeText("7.5\t1,125"));
    await sheet.select("G1");
    await sheet.page.keyboard.press("ControlOrMeta+V");
    await sheet.page.waitForFunction(() =>
      window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("H1").getValue(),
    );
    expect(await sheet.values("G1:H1")).toEqual([[7.5, 1.125]]);
  });
});
