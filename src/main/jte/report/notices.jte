@param dev.plomada.render.html.ReportView view
@param java.util.List<dev.plomada.report.Notice> notices
<ul class="rows">
  @for(var notice : view.first(notices))
    <li>@if(notice.cell() != null)<code>${notice.cell()}</code>@endif<div>${notice.message()}</div></li>
  @endfor
</ul>
<p class="quiet">${view.rest(notices)}</p>
