@import dev.plomada.text.Language
@param Language t
@param String title
@param boolean home
@param String inOtherLanguage
@param gg.jte.Content content
<!DOCTYPE html>
<html lang="${t.code()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Plomada</title>
  <link rel="icon" href="/assets/logo.svg">
  <link rel="stylesheet" href="/assets/report.css">
  <link rel="stylesheet" href="/assets/app.css">
  <script type="module" src="/assets/app.js"></script>
</head>
<body>
<a class="skip" href="#main">${t.say("Ir al contenido", "Skip to the content")}</a>
<header class="masthead"><div class="wrap">
  <a class="brand" href="/?lang=${t.code()}" data-stay><img src="/assets/logo.svg" alt="" width="30" height="30">Plomada</a>
  <nav aria-label="${t.say("Secciones", "Sections")}">
    <a id="to-check" href="/?lang=${t.code()}" aria-current="${home ? "page" : "false"}" data-stay>${t.say("Verificar", "Check")}</a>
    <a id="to-rules" href="/rules?lang=${t.code()}" aria-current="${home ? "false" : "page"}" data-stay>${t.say("Reglas", "Rules")}</a>
    <a id="to-language" href="${inOtherLanguage}" lang="${t.say("en", "es")}" data-stay>${t.say("English", "Español")}</a>
  </nav>
</div></header>
<main id="main" class="wrap" tabindex="-1">
  ${content}
</main>
<footer class="wrap">
  <p>${t.say("Plomada apoya el criterio del profesional responsable y no lo reemplaza.", "Plomada supports the responsible engineer's judgement and does not replace it.")}</p>
  <p>Plomada ${dev.plomada.engine.Build.version()} · <a href="/api/v1/openapi.yaml">OpenAPI</a></p>
</footer>
</body>
</html>
