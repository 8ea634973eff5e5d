@param String tone
@param String label
<span class="badge ${tone}">${label}</span>
