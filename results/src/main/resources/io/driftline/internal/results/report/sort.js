for (const title of document.querySelectorAll("th")) {
  title.querySelector("button").addEventListener("click", () => {
    const sign = title.ariaSort === "ascending" ? -1 : 1;
    document.querySelectorAll("th").forEach(other => other.ariaSort = null);
    title.ariaSort = sign > 0 ? "ascending" : "descending";
    const body = document.querySelector("tbody");
    const words = new Intl.Collator("en", {numeric: true});
    const rows = [...body.rows].map(row => {
      const cell = row.cells[title.cellIndex];
      return {row, order: Number(cell.dataset.order), text: cell.textContent};
    });
    // Empty cells stay last either way.
    rows.sort((a, b) => (a.text === "") - (b.text === "") || sign * (a.order - b.order || words.compare(a.text, b.text)));
    body.replaceChildren();
    rows.forEach(({row}) => body.append(row));
  });
}
