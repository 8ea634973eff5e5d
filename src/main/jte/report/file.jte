@import dev.plomada.render.Headline
@import dev.plomada.render.html.HtmlReport
@import dev.plomada.render.html.ReportView
@param ReportView view
!{var t = view.language(); var findings = view.judged();}
<!DOCTYPE html>
<html lang="${t.code()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
  <title>${view.report().source().file()}: ${view.verdict()} · Plomada</title>
  <style>$unsafe{HtmlReport.styleSheet()}</style>
</head>
<body>
<header class="masthead"><div class="wrap">
  <h1 class="brand">Plomada</h1>
  <p>${t.say("Informe de verificación de mampostería", "Masonry compliance report")}</p>
</div></header>
<main class="wrap">
  @template.report.verdict(view = view)
  @template.report.alerts(view = view)
  @if(!findings.isEmpty())
    <section>
      <h2>${t.say("Observaciones", "Findings")} <span class="count">${findings.size()}</span></h2>
      @for(int i = 0; i < findings.size(); i++)
        @template.report.finding(view = view, finding = findings.get(i), illustrated = i < ReportView.MOST_ILLUSTRATED)
      @endfor
    </section>
  @endif
  @template.report.appendices(view = view, open = true)
</main>
<footer class="wrap"><p>${Headline.disclaimer(t)}</p></footer>
</body>
</html>
