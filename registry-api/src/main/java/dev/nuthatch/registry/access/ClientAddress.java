package dev.nuthatch.registry.access;

import io.netty.util.NetUtil;
import java.util.Arrays;
import java.util.List;

/** Where a request comes from. */
final class ClientAddress {
    private static final int IPV6_NETWORK_BYTES = 8;

    private ClientAddress() {}

    /**
     * A client can write the start of {@code X-Forwarded-For} itself, so only what the proxies added to its end counts. An
     * IPv6 address stands for its /64, all of which one machine may have.
     */
    static String of(String peer, List<String> forwardedFor, int proxies) {
        String[] hops = String.join(",", forwardedFor).split(",", -1);
        byte[] address =
                proxies > 0 && hops.length >= proxies ? parsed(hops[hops.length - proxies].strip()) : new byte[0];
        if (address.length == 0) {
            address = parsed(peer);
        }
        if (address.length <= IPV6_NETWORK_BYTES) {
            return address.length == 0 ? peer : NetUtil.bytesToIpAddress(address);
        }
        Arrays.fill(address, IPV6_NETWORK_BYTES, address.length, (byte) 0);
        return NetUtil.bytesToIpAddress(address) + "/64";
    }

    /** Empty if it is no address. Some proxies add the port, or write IPv4 as IPv6. */
    private static byte[] parsed(String text) {
        byte[] address = NetUtil.createByteArrayFromIpAddressString(
                text.replaceFirst("^(\\[.*]|[\\d.]+):\\d+$", "$1").replaceFirst("(?i)^::ffff:(?=\\d+\\.)", ""));
        return address == null ? new byte[0] : address;
    }
}
