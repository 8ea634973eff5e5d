@param dev.plomada.web.ResultPage page
@param dev.plomada.report.Waiver waiver
<button class="link" type="button" data-withdraw="${page.placeOf(waiver)}">${page.view().language().say("Retirar la excepción", "Withdraw the waiver")}</button>
