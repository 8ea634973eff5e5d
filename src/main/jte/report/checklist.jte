@param String id
@param String title
@param String explanation
@param java.util.List<dev.plomada.render.ChecklistLine> items
@param boolean open
@if(!items.isEmpty())
  <details class="panel" id="${id}" open="${open}">
    <summary><h2>${title} <span class="count">${items.size()}</span></h2></summary>
    <p class="quiet">${explanation}</p>
    <ul class="rows checklist">
      @for(var item : items)
        <li><strong>${item.citation()}</strong><div>${item.text()}</div></li>
      @endfor
    </ul>
  </details>
@endif
