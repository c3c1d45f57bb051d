// Without scripts the form stays hidden and every row shows.
const form = document.getElementById("filter");
const rows = [...document.querySelectorAll("#errata tbody tr")];
function filter() {
  const { work, cause } = form.elements;
  const allows = (choice, value) => choice.selectedIndex === 0 || choice.value === value;
  for (const row of rows) {
    row.hidden = !(allows(work, row.dataset.work) && allows(cause, row.dataset.cause));
  }
  form.querySelector("output").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
}
form.addEventListener("change", filter);
addEventListener("pageshow", filter);
form.hidden = false;
filter();
